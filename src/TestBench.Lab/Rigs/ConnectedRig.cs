using TestBench.Bms;
using TestBench.Core.Diagnostics;
using TestBench.Core.Roles;
using TestBench.Core.Time;
using TestBench.Engine;
using TestBench.Instruments.Rigs;
using TestBench.Instruments.Transports;
using TestBench.Lab.Runs;
using TestBench.Simulation;
using TestBench.Simulation.Wire.Operators;

namespace TestBench.Lab.Rigs;

/// <summary>A rig that is locked and connected for one run. Nothing has been switched on.</summary>
internal sealed class ConnectedRig : IDisposable
{
    private readonly OpenParts opened = new();

    /// <exception cref="InputException">It is in use, or an instrument cannot be reached or is the wrong
    /// one.</exception>
    public ConnectedRig(Preparation run, RigChoice rig, RunHost host, Action<DialogueLine>? dialogue)
    {
        try
        {
            var options = rig switch
            {
                { Simulated: { } simulated } => Open(simulated, run, rig, host, dialogue),
                { Definition: { } definition } => Open(definition, run, rig, host, dialogue),
                _ => throw new InvalidOperationException("A rig is simulated or has a file."),
            };
            Options = host.AdaptEngine?.Invoke(options) ?? options;
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public EngineOptions Options { get; }

    public void Dispose() => opened.Dispose();

    private static EngineOptions OptionsFor(
        Preparation run, RunHost host, Bench bench, RigFacts facts, IClock clock, PromptDesk desk) => new()
        {
            Bench = bench,
            Rig = facts,
            Pack = run.Plan.Pack,
            Clock = clock,
            Desk = desk,
            Control = host.Control,
            Checks = run.CheckOptions(host.FollowsChecks),
        };

    private EngineOptions Open(
        SimulatedBench simulated, Preparation run, RigChoice rig, RunHost host, Action<DialogueLine>? dialogue)
    {
        simulated.ExpectedDuration = run.Forecast.Duration;
        var desk = new PromptDesk(
            host is { AttendsSimulation: true, Person: { } person } ? simulated.Attend(person) : simulated.Operator);
        if (rig.Name != SimulatedRigs.OnTheWire)
        {
            return OptionsFor(run, host, simulated.Bench, rig.Facts, simulated.Clock, desk);
        }

        var wire = opened.Keep(new WireRig(simulated, RigChoice.Programmes(run.Plan), run.Files, dialogue));
        return OptionsFor(run, host, wire.Bench, wire.Facts, wire.Clock, desk);
    }

    private EngineOptions Open(
        RigDefinition definition, Preparation run, RigChoice rig, RunHost host, Action<DialogueLine>? dialogue)
    {
        var file = definition.File;
        opened.Keep(RigLock.Take(rig.Name, definition.Addresses));
        var desk = new PromptDesk(OperatorOf(definition, run, host));
        IClock clock = file.Speed == 1 ? new SystemClock() : new FastClock(new SystemClock(), file.Speed);
        var open = opened.Keep(
            definition.Open(new RigOptions { Clock = clock, Operator = desk, Dialogue = dialogue }));
        var link = file.Bms is { } port && run.Plan.Pack.Bms is not null
            ? opened.Keep(BmsLinks.Open(port, run.Protocol, clock))
            : null;
        var bench = open.Bench with { Bms = link };
        return OptionsFor(run, host, bench, open.Facts, clock, desk) with { Pace = file.Speed };
    }

    private static IOperator OperatorOf(RigDefinition definition, Preparation run, RunHost host)
    {
        var file = definition.File;
        if (file.SimulatedOperator is not { } address)
        {
            return host.Person
                ?? throw new InputException(file.Place, "this rig needs an operator", "run it from a terminal");
        }

        var served = new ServedOperator(address, file.PlaceOf(nameof(file.SimulatedOperator)));
        served.Prepare(RigChoice.Programmes(run.Plan), run.Forecast.Duration);
        return served;
    }
}
