using System.Diagnostics;
using TestBench.Core.Roles;
using TestBench.Core.Time;
using TestBench.Engine.Lines;

namespace TestBench.Engine.Outputs;

/// <summary>The instruments of an open bench, each behind its line.</summary>
internal sealed class LiveBench : IDisposable
{
    /// <summary>How long a scan waits for its readings. One that comes later is seen at the next scan.</summary>
    private static readonly TimeSpan LongestWait = TimeSpan.FromMilliseconds(30);

    private static readonly TimeSpan SlowPeriod = TimeSpan.FromSeconds(5);
    private static readonly MeterReading NoReading = new(double.NaN, double.NaN, double.NaN, double.NaN, double.NaN);

    private readonly bool isRealTime;
    private readonly Line[] all;
    private readonly Line[] always;
    private readonly Line? heartbeat;
    private readonly Line<bool>? emergencyStop;
    private readonly List<Line> polled = [];
    private TimeSpan slowDue;

    public LiveBench(Bench bench, RigFacts rig, IClock clock)
    {
        isRealTime = clock.IsRealTime;
        Power = new PowerPath(bench, rig, clock);
        Climate = bench.Chamber is null ? null : new Climate(bench.Chamber, rig, clock);
        Shaker = bench.Shaker is null ? null : new Shaker(bench.Shaker, clock);
        Auxiliary = Relay.For("auxiliary supply", bench.AuxiliarySupply, clock);
        Meters =
        [
            .. bench.Meters.Select(meter =>
                (meter.Provides, Line.Open("meter", meter.Name, meter.Read, NoReading, clock))),
        ];
        Measured = bench.Meters.Aggregate(MeterChannels.None, (given, meter) => given | meter.Provides);
        if (bench.Capture is { } scope)
        {
            Capture = (scope, Line.Open<Waveform?>("capture", scope.Name, scope.Fetch, null, clock));
        }

        emergencyStop = bench.EmergencyStop is { } stop
            ? Line.Open("emergency stop", stop.Name, stop.IsPressed, false, clock)
            : null;
        heartbeat = bench.Heartbeat is { } beat
            ? Line.Open("heartbeat", beat.Name, () => Beat(beat), false, clock)
            : null;
        Outputs = [.. Power.Outputs.Concat(new Output?[] { Shaker, Climate, Auxiliary }.OfType<Output>())];
        var standIns = new Line?[]
        {
            Measured.HasFlag(MeterChannels.Voltage | MeterChannels.Current) ? null : Power.Charger?.Line,
            Measured.HasFlag(MeterChannels.Voltage | MeterChannels.Current) ? null : Power.Load?.Line,
            Measured.HasFlag(MeterChannels.AmbientTemperature) ? null : Climate?.Line,
        };
        always =
            [.. Meters.Select(meter => meter.Line).Concat(standIns).Concat([emergencyStop, heartbeat]).OfType<Line>()];
        all =
        [
            .. always.Concat(Outputs.SelectMany(output => output.Lines))
            .Append(Capture?.Line)
            .OfType<Line>()
            .Distinct(),
        ];
    }

    public PowerPath Power { get; }

    public Climate? Climate { get; }

    public Shaker? Shaker { get; }

    public Relay? Auxiliary { get; }

    public (ICapture Device, Line<Waveform?> Line)? Capture { get; }

    public (MeterChannels Provides, Line<MeterReading> Line)[] Meters { get; }

    public MeterChannels Measured { get; }

    /// <summary>In the order in which they are made safe.</summary>
    public IReadOnlyList<Output> Outputs { get; }

    /// <summary>The names of the sources and the shaker, as far as they are not read back as off.</summary>
    public IReadOnlyList<string> NotAtRest =>
        [.. Power.Outputs.Append(Shaker).OfType<Output>().Where(output => !output.IsOff).Select(output => output.Name)];

    public bool IsEmergencyStopPressed => emergencyStop?.Last == true;

    /// <summary>Reads all that is in use. This, and <see cref="Tick"/>, are what feed the watchdogs.</summary>
    public void Poll(TimeSpan now)
    {
        ChoosePolled(now);
        foreach (var line in polled)
        {
            line.Poll(now);
        }

        if (isRealTime)
        {
            AwaitReadings();
        }

        Power.Advance(now);
    }

    /// <summary>What is done between scans in real time.</summary>
    public void Tick(TimeSpan now, bool beats)
    {
        Array.ForEach(all, line => line.Collect());
        if (beats)
        {
            heartbeat?.Poll(now);
            emergencyStop?.Poll(now);
            Power.Active?.Line.Poll(now);
        }

        foreach (var relay in new[] { Power.Charger?.Contactor, Power.Load?.Contactor, Power.ShortSwitch })
        {
            if (relay is { HasFollowed: false })
            {
                relay.Line.Poll(now);
            }
        }

        Power.Advance(now);
    }

    /// <summary>An instrument in use that has not answered since before a time.</summary>
    public Line? FindLost(TimeSpan oldest)
    {
        foreach (var line in polled)
        {
            if (line.UnansweredSince < oldest)
            {
                return line;
            }
        }

        return null;
    }

    public void Dispose() => Array.ForEach(all, line => line.Close());

    private static bool Beat(IHeartbeat heartbeat)
    {
        heartbeat.Beat();
        return true;
    }

    private void ChoosePolled(TimeSpan now)
    {
        polled.Clear();
        foreach (var line in always)
        {
            polled.Add(line);
        }

        var isSlowDue = now >= slowDue;
        slowDue = isSlowDue ? now + SlowPeriod : slowDue;
        if (!Power.IsIdle)
        {
            Include(Power.Charger);
            Include(Power.Load);
            Include(Power.ShortSwitch?.Line, Power.ShortSwitch is { IsOff: false });
        }

        Include(Shaker?.Line, Shaker is { IsOff: false });
        if (Climate is { Line: var chamber })
        {
            var isWatched = Climate.Setting is not null && (isSlowDue || !Measured.HasFlag(MeterChannels.Humidity));
            Include(
                chamber, isWatched || !chamber.IsSettled || Climate.IsPending || chamber.UnansweredSince is not null);
        }

        if (Auxiliary is { Line: var supply })
        {
            Include(supply, isSlowDue || !Auxiliary.HasFollowed || supply.UnansweredSince is not null);
        }
    }

    private void Include(Source? source)
    {
        Include(source?.Line, source is { IsOff: false });
        Include(source?.Contactor?.Line, source?.Contactor is { HasFollowed: false });
    }

    private void Include(Line? line, bool isNeeded)
    {
        if (isNeeded && line is not null && !polled.Contains(line))
        {
            polled.Add(line);
        }
    }

    private void AwaitReadings()
    {
        var start = Stopwatch.GetTimestamp();
        polled.ForEach(line => line.Await(LongestWait - Stopwatch.GetElapsedTime(start)));
        Array.ForEach(all, line => line.Collect());
    }
}
