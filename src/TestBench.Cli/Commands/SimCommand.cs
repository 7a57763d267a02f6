using System.CommandLine;
using System.Globalization;
using TestBench.Cli.Runs;
using TestBench.Core.Diagnostics;
using TestBench.Lab.Rigs;
using TestBench.Simulation.Wire;

namespace TestBench.Cli.Commands;

internal static class SimCommand
{
    private const string Example = "Example: testbench sim serve --pack reference-motorcycle --write-rig served.yaml";

    public static Command Create(Terminal terminal) =>
        new("sim", $"Run the simulated bench by itself.\n{Example}") { Serve(terminal) };

    private static Command Serve(Terminal terminal)
    {
        var pack = new Option<string>("--pack") { Description = "The pack to simulate.", Required = true };
        var rig = new Option<string>("--write-rig")
        {
            Description = "The rig file to write, for 'run --rig'.",
            HelpName = "FILE",
            Required = true,
        };
        var fault = new Option<string[]>("--fault")
        {
            Description = "A fault of the pack or the bench. May be repeated.",
            HelpName = "NAME",
        };
        var speed = new Option<string>("--speed")
        {
            Description = "Simulated seconds to each real one.",
            HelpName = "N",
            DefaultValueFactory = _ => "1",
        };
        var command = new Command(
            "serve",
            "Serve simulated instruments on loopback ports in real time, and print each change of an output. "
            + $"Ctrl-C ends it.\n{Example}")
        {
            pack, rig, fault, speed,
        };
        command.SetAction(parsed =>
        {
            var request = new ServeRequest(parsed.GetRequiredValue(pack), parsed.GetRequiredValue(rig))
            {
                Faults = parsed.GetValue(fault) ?? [],
                Speed = Speed(parsed.GetRequiredValue(speed), speed.Name),
            };
            ServeUntilSignalled(request, terminal);
            return ExitCode.Pass;
        });
        return command;
    }

    private static void ServeUntilSignalled(ServeRequest request, Terminal terminal)
    {
        using var stop = new CancellationTokenSource();
        using var signals = new StopSignals(_ => stop.Cancel());
        using var served = ServedBench.Start(request, terminal.Files);
        terminal.Error.Print(served.Warnings);
        terminal.Error.WriteLine($"Serving {request.Pack}. Run with --rig {request.RigFile}; Ctrl-C ends this.");
        served.Print(terminal.Out, stop.Token);
    }

    private static double Speed(string text, string option) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var speed)
        && speed is >= 1 and <= WireOptions.TopSpeed
            ? speed
            : throw new InputException(
                new SourcePlace(option),
                $"'{text}' is not a speed",
                $"write a number from 1 to {WireOptions.TopSpeed}");
}
