using TestBench.Core.Channels;

namespace TestBench.Procedures.Tracking;

/// <summary>Counts charge and energy, and remembers how the pack stood when current last flowed.</summary>
internal sealed class CurrentHistory
{
    private double lastSetting = double.NaN;
    private Flow lastFlow;
    private double lastCurrent;
    private double lastPower;
    private TimeSpan? stoppedAt;

    /// <summary>At the last scan of the present step at which current flowed and the voltage was known.</summary>
    public (double Voltage, double Current, double Temperature) Flowing { get; private set; } = Nothing;

    private static (double, double, double) Nothing => (double.NaN, double.NaN, double.NaN);

    public void StartSource() => (Flowing, stoppedAt, lastCurrent, lastPower) = (Nothing, null, 0, 0);

    /// <returns>When the current stopped, if this scan is the first to show that the pack did it.</returns>
    public TimeSpan? Follow(Scan scan)
    {
        var row = scan.Row;
        var (flow, before) = (scan.Flow, lastFlow);
        var setPower = row[(int)Channel.SetPower];
        var setting = float.IsNaN(setPower) ? row[(int)Channel.SetCurrent] : setPower;
        if (flow != before || !lastSetting.Equals(setting))
        {
            (scan.ChangedAt, lastFlow, lastSetting) = (scan.Now, flow, setting);
        }

        if (flow == Flow.Idle)
        {
            scan.Totals = scan.Totals with { Time = scan.Now };
            return null;
        }

        Count(scan, row[(int)Channel.Voltage], row[(int)Channel.Current]);
        stoppedAt = flow is Flow.Flowing or Flow.Starting ? null : stoppedAt ?? scan.Time;
        return flow == Flow.PackInterrupted && before != flow ? stoppedAt : null;
    }

    // A command is given just after a scan, so each row stands for the interval that it ends.
    private void Count(Scan scan, double voltage, double current)
    {
        var flows = scan.Flow is Flow.Flowing or Flow.Tapered;
        var isMeasured = !flows || !double.IsNaN(voltage * current);
        if (isMeasured)
        {
            (lastCurrent, lastPower) = flows ? (current, voltage * current) : (0, 0);
            Flowing = flows ? (voltage, current, scan[Channel.Temperature]) : Flowing;
        }

        var (totals, seconds) = (scan.Totals, scan.Interval);
        scan.Totals = new Totals(
            scan.Now,
            totals.Charge + lastCurrent * seconds,
            totals.Energy + lastPower * seconds,
            totals.Unmeasured + (isMeasured ? 0 : seconds));
    }
}
