using System.CommandLine;
using TestBench.Cli.Runs;
using TestBench.Core.Diagnostics;
using TestBench.Engine.Machine;
using TestBench.Lab.Checking;

namespace TestBench.Cli.Commands;

internal static class GraphCommand
{
    public static Command Create(Terminal terminal)
    {
        var subject = SharedOptions.Procedure();
        var plan = new PlanOptions(areRequired: false);
        var command = new Command(
            "graph",
            "Print a procedure's state machine as a Mermaid diagram.\n"
            + "Example: testbench graph overcharge --pack molina-24s")
        {
            subject,
        };
        plan.AddTo(command, withRig: false);
        command.SetAction(parsed =>
        {
            var (name, diagnostics) = (parsed.GetRequiredValue(subject), new DiagnosticList());
            var check = new FileCheck(terminal.Files, plan.Read(parsed, name), diagnostics);
            var run = check.Prepare(name) ?? throw new InputException(diagnostics);
            terminal.Error.Print(diagnostics);
            terminal.Out.Write(MermaidGraph.Of(run.Plan));
            var note = $"For the pack {run.Request.Pack}, under {run.Plan.Standard.Name}.";
            terminal.Out.WriteLine($"    %% {note.ReplaceLineEndings(" ")}");
            return ExitCode.Pass;
        });
        return command;
    }
}
