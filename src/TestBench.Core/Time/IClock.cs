namespace TestBench.Core.Time;

/// <summary>The only source of time. Durations come from <see cref="Now"/>; the calendar is a label.</summary>
public interface IClock
{
    /// <summary>Monotonic time since the clock was made.</summary>
    TimeSpan Now { get; }

    DateTimeOffset UtcNow { get; }

    /// <summary>
    /// True when time passes by itself. When false it moves only in <see cref="WaitUntil"/>, instrument calls take
    /// no time, and the engine makes them on its own thread.
    /// </summary>
    bool IsRealTime { get; }

    /// <summary>Returns at the given time, or early when cancelled. Does not throw.</summary>
    void WaitUntil(TimeSpan time, CancellationToken cancellation);
}
