using System.CommandLine;
using TestBench.Core.Diagnostics;
using TestBench.Lab.Exports;

namespace TestBench.Cli.Commands;

internal static class ExportCommand
{
    public static Command Create(Terminal terminal)
    {
        var names = ExportFormat.All.Select(known => known.Name).ToList();
        var record = SharedOptions.Record();
        var format = new Option<string>("--format")
        {
            Description = "Battery Data Format (csv, parquet), verdicts (junit) or CAN frames (trc, candump).",
            HelpName = string.Join('|', names),
            Required = true,
        };
        var target = new Option<string>("--out")
        {
            Description = "The file or folder to write; by default beside the record.",
        };
        var command = new Command(
            "export",
            "Write a record's samples, verdicts or CAN frames for another program, and print the file's path.\n"
            + "Example: testbench export reports/SN-001/overcharge.tbrun --format csv")
        {
            record, format, target,
        };
        command.SetAction(parsed =>
        {
            var name = parsed.GetRequiredValue(format);
            var chosen = ExportFormat.Named(name) ?? throw new InputException(
                new SourcePlace(format.Name), $"there is no format '{name}'", Suggestion.For(name, names));
            terminal.Out.WriteLine(RecordExport.ToFile(
                terminal.PathOf(parsed.GetRequiredValue(record)),
                chosen,
                parsed.GetValue(target) is { } given ? terminal.PathOf(given) : null));
            return ExitCode.Pass;
        });
        return command;
    }
}
