using System.CommandLine;
using TestBench.Cli.Runs;
using TestBench.Core.Diagnostics;
using TestBench.Lab.Runs;
using TestBench.Records.Runs;

namespace TestBench.Cli.Commands;

internal static class RunCommand
{
    public static Command Create(Terminal terminal)
    {
        var subject = SharedOptions.Procedure();
        var (plan, sitting) = (new PlanOptions(areRequired: true), new SittingOptions());
        var serial = new Option<string>("--serial") { Description = "The pack's serial number.", HelpName = "SN" };
        var folder = new Option<string>("--out")
        {
            Description = "Where records and reports go, in a folder for each serial number.",
            HelpName = "DIR",
            DefaultValueFactory = _ => "reports",
        };
        var fault = new Option<string[]>("--fault")
        {
            Description = "Have the simulator inject a fault. May be repeated.",
            HelpName = "NAME",
        };
        var rule = new Option<string>("--decision-rule")
        {
            Description = "With guard-band, a result within the rig's uncertainty of its limit is INCONCLUSIVE.",
        }.AcceptOnlyFromAmong("simple-acceptance", "guard-band");
        var command = new Command(
            "run",
            "Run a test or a campaign on a pack, judge it and write its report.\n"
            + "Example: testbench run overcharge --pack molina-24s --rig sim") { subject };
        plan.AddTo(command);
        Array.ForEach<Option>([serial, folder, fault, rule], command.Add);
        sitting.AddTo(command);
        command.SetAction(parsed =>
        {
            var request = plan.Read(parsed, parsed.GetRequiredValue(subject)) with
            {
                Serial = parsed.GetValue(serial),
                Operator = sitting.Operator(parsed),
                OutFolder = parsed.GetRequiredValue(folder),
                Faults = parsed.GetValue(fault) ?? [],
                DecisionRule = parsed.GetValue(rule) == "guard-band"
                    ? DecisionRule.GuardBand
                    : DecisionRule.SimpleAcceptance,
                Speed = sitting.Speed(parsed),
            };
            var (files, diagnostics) = (terminal.Files, new DiagnosticList());
            var preparation = Preparation.Load(request, files, diagnostics) ?? throw new InputException(diagnostics);
            terminal.Error.Print(diagnostics);
            using var attended = sitting.Open(parsed, terminal, files);
            attended.Announce(preparation);
            using var session = RunSession.Start(preparation, terminal.WorkingFolder, attended.Host);
            return attended.Attend(session);
        });
        return command;
    }
}
