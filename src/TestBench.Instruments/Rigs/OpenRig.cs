using TestBench.Core.Diagnostics;
using TestBench.Core.Roles;

namespace TestBench.Instruments.Rigs;

/// <summary>
/// A rig with its instruments connected. Disposing it hangs up; making it safe first is the engine's job.
/// </summary>
public sealed class OpenRig : IDisposable
{
    private readonly RigConnections connections;

    internal OpenRig(RigDefinition definition, RigOptions options, DiagnosticList diagnostics)
    {
        connections = new RigConnections(definition.Instruments, options);
        var rollCall = new RollCall();
        Bench = new BenchBuilder(definition, connections, rollCall, options.Operator).Build();
        var present = rollCall.Take(diagnostics);
        var listed = definition.Facts.Instruments;
        Absent = [.. listed.Where(info => !info.IsOperatedByPerson).Select(info => info.Name).Except(present.Keys)];
        Facts = definition.Facts with { Instruments = [.. listed.Select(WithIdentity)] };

        InstrumentInfo WithIdentity(InstrumentInfo info) =>
            present.GetValueOrDefault(info.Name) is { } identity ? info with { Identity = identity } : info;
    }

    /// <summary>Every role but the BMS link.</summary>
    public Bench Bench { get; }

    /// <summary>With each instrument's own identity, where it gives one.</summary>
    public RigFacts Facts { get; }

    /// <summary>The names of the instruments that did not answer as they should.</summary>
    public IReadOnlyList<string> Absent { get; }

    public void Dispose() => connections.Dispose();
}
