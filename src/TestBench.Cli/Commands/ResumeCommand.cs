using System.CommandLine;
using TestBench.Cli.Runs;
using TestBench.Core.Diagnostics;
using TestBench.Lab.Runs;

namespace TestBench.Cli.Commands;

internal static class ResumeCommand
{
    public static Command Create(Terminal terminal)
    {
        var record = new Argument<string>("RECORD") { Description = "The .tbrun file of an interrupted run." };
        var rig = new Option<string>("--rig")
        {
            Description = "A rig file in place of the record's, as when an address has changed.",
        };
        var serial = new Option<string>("--serial")
        {
            Description = "The serial number on the pack that is on the bench. A real rig needs it.",
            HelpName = "SN",
        };
        var sitting = new SittingOptions();
        var command = new Command(
            "resume",
            "Go on with a run that was interrupted.\n"
            + "Example: testbench resume reports/SN-001/certification.tbrun --serial SN-001")
        {
            record, rig, serial,
        };
        sitting.AddTo(command);
        command.SetAction(parsed =>
        {
            var files = terminal.Files;
            using var attended = sitting.Open(parsed, terminal, files);
            var path = terminal.PathOf(parsed.GetRequiredValue(record));
            var run = InterruptedRun.Load(path, files, attended.Host, parsed.GetValue(rig), sitting.Speed(parsed));
            run.ConfirmSerial(parsed.GetValue(serial), new SourcePlace(serial.Name));
            using var session = RunSession.Resume(run, attended.Host);
            return attended.Attend(session);
        });
        return command;
    }
}
