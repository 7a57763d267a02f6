using System.CommandLine;
using TestBench.Bms;
using TestBench.Core.Diagnostics;
using TestBench.Core.Files;

namespace TestBench.Cli.Commands;

internal static class CanCommand
{
    public static Command Create(Terminal terminal) => new(
        "can",
        "Read a CAN log: candump, PEAK .trc or Vector .asc.\nExample: testbench can decode bus.log --dbc my-pack.dbc")
    {
        Decode(terminal), Frames(terminal),
    };

    private static Command Decode(Terminal terminal)
    {
        var dbc = new Option<string>("--dbc") { Description = "The DBC file, by path or name.", Required = true };
        var command = Reading(
            "decode",
            "Print every signal of every frame as CSV.\nExample: testbench can decode bus.log --dbc my-pack.dbc",
            terminal,
            (log, parsed, diagnostics) =>
            {
                var file = terminal.Files.Require(FileKind.Dbc, parsed.GetRequiredValue(dbc), dbc.Name);
                CanLogTables.WriteSignals(log, file, terminal.Out, diagnostics);
            });
        command.Add(dbc);
        return command;
    }

    private static Command Frames(Terminal terminal) => Reading(
        "frames",
        "Print the data frames as CSV.\nExample: testbench can frames bus.trc",
        terminal,
        (log, _, diagnostics) => CanLogTables.WriteFrames(log, terminal.Out, diagnostics));

    private static Command Reading(
        string name, string description, Terminal terminal, Action<CanLog, ParseResult, DiagnosticList> print)
    {
        var log = new Argument<string>("LOG") { Description = "The log file, gzipped or not." };
        var bus =
            new Option<string>("--bus") { Description = "Read only this interface or channel, such as can1 or 2." };
        var command = new Command(name, description) { log, bus };
        command.SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(log);
            var diagnostics = new DiagnosticList();
            var opened = CanLog.Open(terminal.PathOf(path), path);
            print(opened with { Bus = parsed.GetValue(bus) }, parsed, diagnostics);
            terminal.Error.Print(diagnostics);
            return ExitCode.Pass;
        });
        return command;
    }
}
