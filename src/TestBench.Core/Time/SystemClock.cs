namespace TestBench.Core.Time;

/// <summary>Real time from a monotonic timer: setting the clock bends no duration, and a suspend counts.</summary>
public sealed class SystemClock : IClock
{
    private readonly TimeSpan origin = Uptime.Now;

    public TimeSpan Now => Uptime.Now - origin;

    public DateTimeOffset UtcNow => DateTimeOffset.UtcNow;

    public bool IsRealTime => true;

    public void WaitUntil(TimeSpan time, CancellationToken cancellation)
    {
        while (time - Now is var left && left > TimeSpan.Zero && !cancellation.IsCancellationRequested)
        {
            cancellation.WaitHandle.WaitOne((int)Math.Min(Math.Ceiling(left.TotalMilliseconds), int.MaxValue));
        }
    }
}
