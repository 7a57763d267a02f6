namespace TestBench.Simulation.Wire;

public sealed record WireOptions
{
    /// <summary>The watchdogs count simulated seconds, and an instrument takes at most an hour of them.</summary>
    public const double TopSpeed = 500;

    /// <summary>Simulated seconds to each real one. Null: time moves only in <see cref="WireBench.Clock"/>.</summary>
    public double? Speed { get; init; }

    /// <summary>How long, in real time, the rig file has the drivers wait for a reply.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(2);

    /// <summary>Told each change of an output, each watchdog that expires and each command that is refused.</summary>
    public Action<string>? Log { get; init; }
}
