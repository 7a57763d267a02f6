using TestBench.Simulation.Behaviours;
using TestBench.Simulation.State;

namespace TestBench.Simulation.Management;

/// <summary>The pack's fuse or breaker: quick far above its rating, slow a little above it.</summary>
internal sealed class Fuse(Specimen specimen, Timeline timeline)
{
    private const double OverloadSeconds = 30;

    private readonly double rating = specimen.Pack.PassiveProtection?.Rating ?? double.PositiveInfinity;

    // By default twice the time that a healthy BMS takes, so that the BMS acts first.
    private readonly double quickTime =
        specimen.Behaviour.Protection.PassiveDeviceTime ?? 0.6 * specimen.ShortCircuitTime;
    private long dueAt = Timeline.Never;

    public bool IsOpen { get; set; }

    public bool IsDue(double current)
    {
        var load = Math.Abs(current) / rating;
        dueAt = load > 1.5
            ? Math.Min(dueAt, timeline.Now + Timeline.Ticks(load > 4 ? quickTime : OverloadSeconds))
            : Timeline.Never;
        return timeline.HasReached(dueAt);
    }

    public void Exchange(StateArchive archive) => (dueAt, IsOpen) = archive.Value((dueAt, IsOpen));
}
