using TestBench.Core.Time;

namespace TestBench.Lab.Rigs;

/// <summary>Real time, so many times as fast, for a simulated rig that is served at that speed.</summary>
internal sealed class FastClock(IClock real, double speed) : IClock
{
    public TimeSpan Now => real.Now * speed;

    public DateTimeOffset UtcNow => real.UtcNow;

    public bool IsRealTime => true;

    public void WaitUntil(TimeSpan time, CancellationToken cancellation) => real.WaitUntil(time / speed, cancellation);
}
