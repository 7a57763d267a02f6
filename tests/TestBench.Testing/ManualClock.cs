using TestBench.Core.Time;

namespace TestBench.Testing;

/// <summary>A clock that jumps to whatever time is waited for.</summary>
public sealed class ManualClock(DateTimeOffset start) : IClock
{
    public ManualClock()
        : this(new DateTimeOffset(2026, 1, 5, 8, 0, 0, TimeSpan.Zero))
    {
    }

    public TimeSpan Now { get; private set; }

    public DateTimeOffset UtcNow => start + Now;

    public bool IsRealTime => false;

    public void Advance(TimeSpan by) => Now += by;

    public void WaitUntil(TimeSpan time, CancellationToken cancellation) => Now = time > Now ? time : Now;
}
