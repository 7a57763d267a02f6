using TestBench.Bms;
using TestBench.Core.Diagnostics;
using TestBench.Core.Files;
using TestBench.Core.Packs;
using TestBench.Core.Roles;
using TestBench.Instruments.Rigs;
using TestBench.Lab.Checking;
using TestBench.Lab.Runs;
using TestBench.Procedures.Plans;
using TestBench.Records.Runs;
using TestBench.Simulation;

namespace TestBench.Lab.Rigs;

internal sealed record PackSetup(SourceFile File, Pack Pack, BmsProtocol Protocol);

/// <summary>The rig that a run is to use, not yet connected: the simulator, or a rig file.</summary>
internal sealed record RigChoice(string Name, PackSetup Setup, RigFacts Facts)
{
    public SimulatedBench? Simulated { get; private init; }

    public RigDefinition? Definition { get; private init; }

    public static RigChoice? Load(RunRequest request, PackSetup setup, IFileSource files, DiagnosticList diagnostics)
    {
        var name = request.Rig ?? SimulatedRigs.InProcess;
        if (SimulatedRigs.Has(name))
        {
            var options = new SimulationOptions
            {
                Pack = setup.Pack,
                PackFile = setup.File,
                Files = files,
                Faults = request.Faults,
                Seed = request.Seed,
                Speed = request.Speed,
            };
            return SimulatedBench.Create(options, diagnostics) is { } bench
                ? new RigChoice(name, setup, bench.Facts with { Name = name }) { Simulated = bench }
                : null;
        }

        if (request.Faults.Count > 0 || request.Speed is not null)
        {
            diagnostics.Error(
                new SourcePlace(request.Faults.Count > 0 ? "--fault" : "--speed"),
                $"this is for the simulator, and the rig is '{name}'",
                $"remove it, or use --rig {SimulatedRigs.InProcess}");
        }

        if (files.Find(FileKind.Rig, name) is not { } source)
        {
            var known = files.Names(FileKind.Rig).Concat([SimulatedRigs.InProcess, SimulatedRigs.OnTheWire]);
            diagnostics.Error(new SourcePlace("--rig"), $"there is no rig file '{name}'", Suggestion.For(name, known));
            return null;
        }

        return RigDefinition.Load(source, files, diagnostics) is { } definition
            ? new RigChoice(name, setup, definition.Facts) { Definition = definition }
            : null;
    }

    public static IReadOnlyList<ShakerProgram> Programmes(RunPlan plan) =>
    [
        .. plan.Tests.SelectMany(test => test.Steps)
        .Select(step => step.Action)
        .OfType<ShakeAction>()
        .Select(shake => shake.Program),
    ];

    public void Check(RunPlan plan, DecisionRule rule, DiagnosticList diagnostics)
    {
        new RatingCheck(plan, Facts, diagnostics).Run();
        var place = Definition?.File.Place ?? new SourcePlace("--rig");
        if (rule == DecisionRule.GuardBand
            && Facts.Uncertainty is not { Voltage: not null, Current: not null, Temperature: not null })
        {
            diagnostics.Error(
                place,
                "a guard band needs the rig's uncertainties",
                "give voltage, current and temperature under 'uncertainty'");
        }

        if (Definition is not { } definition)
        {
            return;
        }

        new NeededRolesCheck(plan, definition, diagnostics).Run();
        foreach (var programme in Programmes(plan).Where(_ => definition.Roles.HasFlag(RigRoles.Shaker)))
        {
            definition.CheckProfile(programme, diagnostics);
        }

        if (definition.File.Bms is { } port && Setup.Pack.Bms is not null)
        {
            BmsLinks.Check(port, Setup.Protocol, diagnostics);
        }
    }
}
