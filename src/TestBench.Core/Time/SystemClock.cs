using System.Diagnostics;

namespace TestBench.Core.Time;

/// <summary>Real time from the monotonic timer, so that NTP and daylight saving bend no duration.</summary>
public sealed class SystemClock : IClock
{
    private readonly long origin = Stopwatch.GetTimestamp();

    public TimeSpan Now => Stopwatch.GetElapsedTime(origin);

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
