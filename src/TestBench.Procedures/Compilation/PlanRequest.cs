using TestBench.Core.Files;
using TestBench.Core.Packs;
using TestBench.Core.Roles;

namespace TestBench.Procedures.Compilation;

/// <param name="Subject">A procedure or a campaign.</param>
public sealed record PlanRequest(SourceFile Subject, SourceFile Standard, Pack Pack, IFileSource Files)
{
    /// <summary>What the pack's BMS reports; not looked at if the pack declares no telemetry.</summary>
    public BmsLayout Bms { get; init; } = BmsLayout.Nothing;

    public RigFacts Rig { get; init; } = new("");

    /// <summary>New values for parameters, by name.</summary>
    public IReadOnlyDictionary<string, string> Settings { get; init; } = new Dictionary<string, string>();
}
