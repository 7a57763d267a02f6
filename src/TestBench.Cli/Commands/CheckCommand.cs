using System.CommandLine;
using TestBench.Cli.Runs;
using TestBench.Core.Diagnostics;
using TestBench.Core.Quantities;
using TestBench.Engine;
using TestBench.Lab.Checking;
using TestBench.Lab.Runs;

namespace TestBench.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var names = new Argument<string[]>("FILE")
        {
            Description = "Files of any kind, by name or path.",
            Arity = ArgumentArity.OneOrMore,
        };
        var plan = new PlanOptions(areRequired: false);
        var offline = new Option<bool>("--offline") { Description = "Do not connect to the rig's instruments." };
        var command = new Command(
            "check",
            "Report every mistake in some files. With --pack, print a procedure's plan; "
            + "with --rig, prove that the rig can run it.\n"
            + "Example: testbench check overcharge --pack molina-24s --rig molina-bench") { names };
        plan.AddTo(command);
        command.Add(offline);
        command.SetAction(parsed =>
        {
            var (request, diagnostics) = (plan.Read(parsed, ""), new DiagnosticList());
            var check = new FileCheck(terminal.Files, request, diagnostics);
            var runs = parsed.GetRequiredValue(names).Select(check.Check).OfType<Preparation>().ToList();
            diagnostics.ThrowIfErrors();
            terminal.Error.Print(diagnostics);
            foreach (var run in request.Pack == "" ? [] : runs)
            {
                PlanPrinter.Whole(terminal.Out, run);
            }

            if (request.Pack != "" && runs is [{ HasInstruments: true } first, ..])
            {
                Prove(terminal, first, parsed.GetValue(offline));
            }

            var warnings = diagnostics.Count;
            terminal.Out.WriteLine(warnings == 0 ? "No mistakes found." : $"No errors; warnings: {warnings}.");
            return ExitCode.Pass;
        });
        return command;
    }

    private static void Prove(Terminal terminal, Preparation run, bool isOffline)
    {
        if (isOffline || run.IsExampleRig)
        {
            var why = isOffline ? "--offline" : "the rig file has example addresses";
            terminal.Out.WriteLine($"Not checked: the instruments' identities and the pack's voltage ({why}).");
            return;
        }

        using var control = new RunControl();
        using var signals = new StopSignals(control);
        var view = new ProgressView(terminal.Out, isLive: false, Core.Language.English);
        var person = new TerminalOperator(terminal, view, control, Environment.UserName, Core.Language.English);
        var look = RunSession.Look(run, new RunHost { Control = control, Person = person });
        var voltage = new Quantity(look.TerminalVoltage, QuantityKind.Voltage);
        var temperature = new Quantity(look.Temperature, QuantityKind.Temperature);
        terminal.Out.WriteLine($"Every instrument is the one expected. The pack has {voltage} and {temperature}.");
    }
}
