using TestBench.Core.Roles;
using TestBench.Simulation.State;

namespace TestBench.Simulation.Equipment;

/// <summary>
/// In the power leads. It is bridged until its first beat, and from then on drops out when beats stop.
/// </summary>
internal sealed class DeadManContactor(Panel panel) : SimulatedInstrument("dead-man contactor", panel), IHeartbeat
{
    public const double TimeoutSeconds = 5;

    private long dropsAt = Timeline.Never;

    public bool IsOpen { get; private set; }

    public void Beat()
    {
        dropsAt = Timeline.Now + (long)(TimeoutSeconds * TimeSpan.TicksPerSecond);
        if (IsOpen)
        {
            IsOpen = false;
            Panel.Changed();
        }
    }

    /// <returns>Whether it dropped out.</returns>
    public bool Step()
    {
        if (Timeline.Now < dropsAt)
        {
            return false;
        }

        (IsOpen, dropsAt) = (true, Timeline.Never);
        return true;
    }

    public override void Exchange(StateArchive archive)
    {
        base.Exchange(archive);
        (dropsAt, IsOpen) = archive.Value((dropsAt, IsOpen));
    }
}
