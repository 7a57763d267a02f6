using TestBench.Core.Packs;
using TestBench.Core.Roles;
using TestBench.Core.Time;
using TestBench.Procedures.Tracking;

namespace TestBench.Engine;

public sealed record EngineOptions
{
    public required Bench Bench { get; init; }

    public required RigFacts Rig { get; init; }

    public required Pack Pack { get; init; }

    public required IClock Clock { get; init; }

    public required PromptDesk Desk { get; init; }

    public required RunControl Control { get; init; }

    /// <summary>
    /// Seconds on the clock for each real one, for a simulated rig that runs fast behind real sockets.
    /// </summary>
    public double Pace { get; init; } = 1;

    /// <summary>How long a run waits for a lost instrument before it ends as interrupted.</summary>
    public TimeSpan LongestLoss { get; init; } = TimeSpan.FromMinutes(10);

    /// <summary>Which checks are followed as the run goes, and by which decision rule they end a step.</summary>
    public CheckOptions Checks { get; init; } = new(FollowsAll: false);

    /// <summary>Called on the engine's thread, at most some ten times in a real second. It must not block.</summary>
    public Action<RunProgress>? OnProgress { get; init; }

    /// <summary>In real time, how often the lines are looked at between scans.</summary>
    internal TimeSpan Tick => TimeSpan.FromMilliseconds(20) * Pace;

    internal TimeSpan StaleAfter => TimeSpan.FromSeconds(Rig.StaleAfter);

    /// <summary>Seconds after which a BMS's value counts as missing.</summary>
    internal double BmsSilentAfter => Math.Max(5 * Pace, 3 * Pack.Bms?.Period ?? 0);
}
