using System.CommandLine;
using TestBench.Cli.Runs;
using TestBench.Lab.Files;
using TestBench.Records.Runs;
using TestBench.Reports;
using TestBench.Verdicts;

namespace TestBench.Cli.Commands;

internal static class JudgeCommand
{
    public static Command Create(Terminal terminal)
    {
        var path = SharedOptions.Record();
        var language = LanguageOption.Create("The language of the reasons.");
        var json = SharedOptions.Json();
        var command = new Command(
            "judge",
            "Verify a record and judge it again, from the record alone.\n"
            + "Example: testbench judge reports/SN-001/overcharge.tbrun")
        {
            path, language, json,
        };
        command.SetAction(parsed =>
        {
            using var record = RecordReader.OpenVerified(terminal.PathOf(parsed.GetRequiredValue(path)));
            var (result, pdf) = (Judge.Record(record), ReportFolder.PdfOf(record.Path));
            new ResultPrinter(terminal, parsed.GetValue(json), LanguageOption.Read(parsed, language))
                .Print(result, record.Path, File.Exists(pdf) ? new ReportFiles(pdf, []) : null);
            return ResultPrinter.ExitCodeOf(result.Verdict);
        });
        return command;
    }
}
