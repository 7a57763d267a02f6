using TestBench.Core.Roles;
using TestBench.Simulation.State;

namespace TestBench.Simulation.Management;

/// <summary>What a BMS can compare with a threshold.</summary>
internal enum Watched
{
    PackVoltage,
    HighestCell,
    LowestCell,
    CurrentSize,
    Temperature,
    TripIndex,
    Soc,
}

/// <summary>What the bench applies to the pack's terminals, whether or not current flows.</summary>
[Flags]
internal enum Stimulus
{
    None = 0,
    Charge = 1,
    Discharge = 2,
    Short = 4,
}

/// <summary>One protection: a comparator with a delay and a latch.</summary>
internal sealed class Guard(TripCause cause, Watched watched, double threshold, double delay, double hysteresis)
{
    private readonly long delayTicks = Timeline.Ticks(delay);
    private readonly int side = cause is TripCause.UnderVoltage or TripCause.LowSoc ? -1 : 1;
    private long dueAt = Timeline.Never;
    private bool hasRecovered = true;

    public TripCause Cause { get; } = cause;

    public Watched Watched { get; } = watched;

    /// <summary>The direction of the current that it guards against; none if it opens with no current too.</summary>
    public Stimulus Harm { get; } = cause switch
    {
        TripCause.OverTemperature => Stimulus.None,
        TripCause.OverVoltage or TripCause.OverChargeCurrent or TripCause.ChargeOverTemperature or TripCause.HighSoc =>
            Stimulus.Charge,
        _ => Stimulus.Discharge,
    };

    public BmsAlarms Alarm => Cause switch
    {
        TripCause.OverVoltage => BmsAlarms.OverVoltage,
        TripCause.UnderVoltage => BmsAlarms.UnderVoltage,
        TripCause.OverTemperature or TripCause.ChargeOverTemperature => BmsAlarms.OverTemperature,
        TripCause.ShortCircuit => BmsAlarms.ShortCircuit,
        TripCause.HighSoc or TripCause.LowSoc => BmsAlarms.StateOfCharge,
        _ => BmsAlarms.OverCurrent,
    };

    public bool IsThermal => Watched == Watched.Temperature;

    public bool IsLatched { get; private set; }

    public long ReleaseAt { get; set; } = Timeline.Never;

    public bool IsWellInside(double value) => side * (value - threshold) < -hysteresis;

    /// <summary>
    /// Whether it trips now. After a trip it takes no harmful current until the value is well inside.
    /// </summary>
    public bool IsDue(double value, Stimulus flowing, Timeline timeline)
    {
        hasRecovered = hasRecovered || IsWellInside(value);
        if (IsLatched || (flowing & Harm) != Harm || (hasRecovered && !(side * (value - threshold) > 0)))
        {
            dueAt = Timeline.Never;
            return false;
        }

        dueAt = Math.Min(dueAt, timeline.Now + delayTicks);
        return timeline.HasReached(dueAt);
    }

    public void Latch() => (IsLatched, hasRecovered, dueAt) = (true, false, Timeline.Never);

    public void Release() => (IsLatched, ReleaseAt) = (false, Timeline.Never);

    public void StopTiming() => dueAt = Timeline.Never;

    public void Exchange(StateArchive archive) =>
        (dueAt, ReleaseAt, hasRecovered, IsLatched) = archive.Value((dueAt, ReleaseAt, hasRecovered, IsLatched));
}
