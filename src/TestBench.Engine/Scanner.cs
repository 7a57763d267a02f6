using TestBench.Engine.Outputs;
using TestBench.Engine.Safety;
using TestBench.Engine.Scanning;

namespace TestBench.Engine;

/// <summary>Keeps the beat of the scans, and reads the bench at each.</summary>
internal sealed class Scanner : IDisposable
{
    private readonly TimeSpan tick;
    private readonly TimeSpan beat;
    private readonly TimeSpan longestSilence;
    private TimeSpan due;
    private TimeSpan beatenAt;

    public Scanner(EngineOptions options)
    {
        Options = options;
        Bench = new LiveBench(options.Bench, options.Rig, options.Clock);
        Sampler = new Sampler(Bench, options);
        Supervisor = new Supervisor(Sampler, Bench, options);
        (tick, beat) = (options.Tick, TimeSpan.FromMilliseconds(250) * options.Pace);

        // The BMS's listener stands still with the process, and that must not pass for a silent BMS.
        var untilBmsIsSilent = options.BmsSilentAfter - options.Pack.Bms?.Period ?? double.PositiveInfinity;
        var untilHarm = Math.Min(Math.Min(options.Rig.StaleAfter, options.Rig.WatchdogTimeout), untilBmsIsSilent);
        longestSilence = TimeSpan.FromSeconds(Math.Max(untilHarm - beat.TotalSeconds, 2 * beat.TotalSeconds));
        due = beatenAt = Now = options.Clock.Now;
    }

    public EngineOptions Options { get; }

    public LiveBench Bench { get; }

    public Sampler Sampler { get; }

    public Supervisor Supervisor { get; }

    /// <summary>The clock's time at the last scan.</summary>
    public TimeSpan Now { get; private set; }

    public long Count { get; private set; }

    /// <summary>
    /// The process stood still, as in a suspend, until readings were stale or a watchdog may have acted.
    /// </summary>
    public bool HasStoodStill => Options.Clock.IsRealTime && Options.Clock.Now - beatenAt > longestSilence;

    /// <summary>Waits some seconds from when the last scan was due, or until the run must stop.</summary>
    public void Wait(double seconds)
    {
        var clock = Options.Clock;
        due += TimeSpan.FromTicks((long)(seconds * TimeSpan.TicksPerSecond + 0.5));
        if (!clock.IsRealTime)
        {
            clock.WaitUntil(due, Options.Control.Stopping);
            return;
        }

        while (clock.Now is var now && now < due && !Options.Control.IsStopping && !Bench.IsEmergencyStopPressed)
        {
            if (now - beatenAt > longestSilence)
            {
                break;
            }

            var beats = now - beatenAt >= beat;
            beatenAt = beats ? now : beatenAt;
            Bench.Tick(now, beats);
            clock.WaitUntil(now + tick < due ? now + tick : due, Options.Control.Stopping);
        }

        // Scans that were missed are not made up for.
        var late = clock.Now - due;
        due = late.TotalSeconds > seconds || late < TimeSpan.Zero ? clock.Now : due;
    }

    public void Read()
    {
        beatenAt = Now = Options.Clock.Now;
        Sampler.Sample(Now);
        Count++;
    }

    public void Dispose() => Bench.Dispose();
}
