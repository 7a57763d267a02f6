using TestBench.Engine.Outputs;
using TestBench.Engine.Safety;
using TestBench.Engine.Scanning;

namespace TestBench.Engine;

/// <summary>Keeps the beat of the scans, and reads the bench at each.</summary>
internal sealed class Scanner : IDisposable
{
    private readonly TimeSpan tick;
    private readonly TimeSpan beat;
    private TimeSpan due;
    private TimeSpan beatDue;

    public Scanner(EngineOptions options)
    {
        Options = options;
        Bench = new LiveBench(options.Bench, options.Rig, options.Clock);
        Sampler = new Sampler(Bench, options);
        Supervisor = new Supervisor(Sampler, Bench, options);
        (tick, beat) = (TimeSpan.FromMilliseconds(20) * options.Pace, TimeSpan.FromMilliseconds(250) * options.Pace);
        due = Now = options.Clock.Now;
    }

    public EngineOptions Options { get; }

    public LiveBench Bench { get; }

    public Sampler Sampler { get; }

    public Supervisor Supervisor { get; }

    /// <summary>The clock's time at the last scan.</summary>
    public TimeSpan Now { get; private set; }

    public long Count { get; private set; }

    /// <summary>Waits some seconds from when the last scan was due, or until the run must stop.</summary>
    /// <returns>Whether the process stood still for so long, as in a suspend, that there is a gap.</returns>
    public bool Wait(double seconds)
    {
        var clock = Options.Clock;
        due += TimeSpan.FromTicks((long)(seconds * TimeSpan.TicksPerSecond + 0.5));
        if (!clock.IsRealTime)
        {
            clock.WaitUntil(due, Options.Control.Stopping);
            return false;
        }

        while (clock.Now is var now && now < due && !Options.Control.IsStopping && !Bench.IsEmergencyStopPressed)
        {
            var beats = now >= beatDue;
            beatDue = beats ? now + beat : beatDue;
            Bench.Tick(now, beats);
            clock.WaitUntil(now + tick < due ? now + tick : due, Options.Control.Stopping);
        }

        // Scans that were missed are not made up for.
        var late = clock.Now - due;
        due = late.TotalSeconds > seconds || late < TimeSpan.Zero ? clock.Now : due;
        return late > Options.StaleAfter;
    }

    public void Read()
    {
        Now = Options.Clock.Now;
        beatDue = Now + beat;
        Sampler.Sample(Now);
        Count++;
    }

    public void Dispose() => Bench.Dispose();
}
