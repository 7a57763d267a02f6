using System.CommandLine;
using TestBench.Cli.Runs;
using TestBench.Lab.Runs;

namespace TestBench.Cli.Commands;

internal static class ReportCommand
{
    public static Command Create(Terminal terminal)
    {
        var records = new Argument<string[]>("RECORD")
        {
            Description = "The .tbrun files of one pack.",
            Arity = ArgumentArity.OneOrMore,
        };
        var target = new Option<string>("--out")
        {
            Description = "A PDF or a folder; by default beside the first record.",
            HelpName = "PATH",
        };
        var reporting = new ReportingOptions();
        var command = new Command(
            "report",
            "Write the report of one record, or one dossier of several.\n"
            + "Example: testbench report reports/SN-001/overcharge.tbrun reports/SN-001/drop.tbrun --language id")
        {
            records, target,
        };
        reporting.AddTo(command);
        command.SetAction(parsed =>
        {

            var (language, details) = reporting.Read(parsed, terminal.Files);
            var files = Dossiers.Write(
                [.. parsed.GetRequiredValue(records).Select(terminal.PathOf)],
                parsed.GetValue(target) is { } given ? terminal.PathOf(given) : null,
                DateTimeOffset.UtcNow,
                language,
                details);
            terminal.Out.WriteLine($"Report: {terminal.Shown(files.Pdf)}");
            return ExitCode.Pass;
        });
        return command;
    }
}
