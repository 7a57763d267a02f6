namespace TestBench.Bms.Adapters.Pcan;

/// <summary>
/// Puts an adapter's time stamps on the run's clock. A frame came after the queue was last found empty and before it
/// was read; the offset between the clocks is moved only as far as that needs. So frames keep the spacing that the
/// hardware measured, and neither a month of drift nor a counter that restarts can carry them away.
/// </summary>
internal sealed class DeviceClock(TimeSpan openedAt)
{
    // How long a frame may take from the bus to the driver's queue.
    private static readonly TimeSpan Transfer = TimeSpan.FromMilliseconds(20);

    private TimeSpan emptyAt = openedAt;
    private TimeSpan latest = openedAt;
    private long? offset;

    public void QueueWasEmptyAt(TimeSpan time) => emptyAt = time;

    public TimeSpan TimeOf(ulong microseconds, TimeSpan readAt)
    {
        var stamp = (long)(microseconds % (1UL << 56)) * TimeSpan.TicksPerMicrosecond;
        var earliest = Math.Max(latest.Ticks, (emptyAt - Transfer).Ticks);
        latest = new TimeSpan(Math.Min(Math.Max(stamp + offset ?? readAt.Ticks, earliest), readAt.Ticks));
        offset = latest.Ticks - stamp;
        return latest;
    }
}
