using System.Diagnostics;
using TestBench.Core.Roles;
using TestBench.Engine;

namespace TestBench.Benchmarks;

/// <summary>
/// From the pack passing its never-exceed temperature until the simulated charger has taken its off command.
/// The limit is passed at moments spread evenly over a scan, the first just after the meter has read: the worst case.
/// </summary>
internal sealed class ReactionBenchmark : IBenchmark
{
    private const int Trials = 10;
    private const int ScanMilliseconds = 100;

    public string Name => "reaction";

    public IEnumerable<Figure> Run() => new[] { false, true }.Select(hangs =>
    {
        var times = Enumerable.Range(0, Trials)
            .Select(trial => Trial(trial * ScanMilliseconds / Trials, hangs)).ToList();
        return new Figure(
            $"From a limit crossed to the charger off, 100 ms scans{(hangs ? ", while another instrument hangs" : "")}",
            FormattableString.Invariant(
                $"at most {times.Max():0} ms in {Trials} runs, {times.Average():0} ms on average"),
            "150 ms");
    });

    private static double Trial(int millisecondsAfterReading, bool hangs)
    {
        using var release = new ManualResetEventSlim();
        var scene = new Scene(millisecondsAfterReading);
        var outcome = RealTimeCharge.Run(
            seconds: 30,
            options => options with
            {
                Bench = options.Bench with
                {
                    Meters =
                    [
                        new Hygrometer(() => hangs && scene.IsCharging, release),
                        new Thermometer(options.Bench.Meters[0], scene),
                    ],
                },
            },
            scene.Hear);
        release.Set();
        return outcome.Ending == RunEnding.Aborted && scene.Reaction is { } reaction
            ? reaction.TotalMilliseconds
            : throw new InvalidOperationException($"The supervisor did not end the charge: {outcome.Why}");
    }

    private sealed class Scene(int millisecondsAfterReading)
    {
        private const int ReadingsBefore = 10;

        private volatile bool isCharging;
        private int readings;
        private long crossedAt = long.MaxValue;

        public bool IsCharging => isCharging;

        public TimeSpan? Reaction { get; private set; }

        public void Hear(string line)
        {
            isCharging |= line == "charger output on";
            Reaction ??= line == "charger output off" ? Stopwatch.GetElapsedTime(Volatile.Read(ref crossedAt)) : null;
        }

        public bool IsBeyondAtThisReading()
        {
            var now = Stopwatch.GetTimestamp();
            if (isCharging && ++readings == ReadingsBefore)
            {
                Volatile.Write(ref crossedAt, now + Stopwatch.Frequency * millisecondsAfterReading / 1000);
            }

            return now > crossedAt;
        }
    }

    private sealed class Thermometer(IMeter meter, Scene scene) : IMeter
    {
        /// <summary>°C: beyond the pack's never-exceed temperature, and within the rig's.</summary>
        private const double TooHigh = 110;

        public string Name => meter.Name;

        public MeterChannels Provides => meter.Provides & ~MeterChannels.Humidity;

        public MeterReading Read() =>
            scene.IsBeyondAtThisReading() ? meter.Read() with { PackTemperature = TooHigh } : meter.Read();
    }

    private sealed class Hygrometer(Func<bool> hangs, ManualResetEventSlim release) : IMeter
    {
        public string Name => "hygrometer";

        public MeterChannels Provides => MeterChannels.Humidity;

        public MeterReading Read()
        {
            if (hangs())
            {
                release.Wait();
            }

            return new MeterReading(double.NaN, double.NaN, double.NaN, double.NaN, 0.5);
        }
    }
}
