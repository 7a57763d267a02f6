using TestBench.Core.Files;
using TestBench.Core.Packs;

namespace TestBench.Simulation;

public sealed record SimulationOptions
{
    public required Pack Pack { get; init; }

    /// <summary>Its name finds the unit file, and its folder the DBC.</summary>
    public required SourceFile PackFile { get; init; }

    public required IFileSource Files { get; init; }

    /// <summary>A unit file to use in place of the one named as the pack.</summary>
    public string? Unit { get; init; }

    /// <summary>Fault files, by name or path. Where two set the same key, the later counts.</summary>
    public IReadOnlyList<string> Faults { get; init; } = [];

    public int Seed { get; init; } = 1;

    /// <summary>Simulated seconds for each real one; null for as fast as can be.</summary>
    public double? Speed { get; init; }

    /// <summary>How long the run should take, for faults that strike part of the way through.</summary>
    public TimeSpan? ExpectedDuration { get; init; }

    public DateTimeOffset StartUtc { get; init; } = new(2026, 1, 5, 8, 0, 0, TimeSpan.Zero);
}
