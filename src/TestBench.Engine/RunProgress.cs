using TestBench.Core;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Tracking;

namespace TestBench.Engine;

/// <summary>A run at one scan. The row and the tracker are the engine's own: read them during the call only.</summary>
/// <param name="Hold">Why the steps stand still, if they do.</param>
public sealed record RunProgress(TimeSpan Time, int Test, Step? Step, Tracker Tracker, float[] Row, LocalText? Hold)
{
    /// <summary>During a hold, the outputs that should be off and have not been read back so.</summary>
    public IReadOnlyList<string> MayBeLive { get; init; } = [];
}
