using TestBench.Core.Time;

namespace TestBench.Simulation.Wire.Serving;

/// <summary>The bench's simulated time, which also runs the instruments' timers.</summary>
internal sealed class BackplaneClock(Backplane backplane, IClock bench) : IClock
{
    public TimeSpan Now => bench.Now;

    public DateTimeOffset UtcNow => bench.UtcNow;

    public bool IsRealTime => false;

    public void WaitUntil(TimeSpan time, CancellationToken cancellation) => backplane.AdvanceTo(time, cancellation);
}
