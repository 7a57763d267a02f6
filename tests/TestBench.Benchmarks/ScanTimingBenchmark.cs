using TestBench.Core.Roles;
using TestBench.Core.Time;
using TestBench.Engine;

namespace TestBench.Benchmarks;

/// <summary>How late the engine's scans start, while each also takes in a full bus beside the pack's own BMS.</summary>
internal sealed class ScanTimingBenchmark : IBenchmark
{
    private static readonly TimeSpan Scan = TimeSpan.FromMilliseconds(100);

    public string Name => "scan-timing";

    public IEnumerable<Figure> Run()
    {
        Observer? observer = null;
        var outcome = RealTimeCharge.Run(
            FullBus.Seconds + 1,
            options =>
            {
                observer = new Observer(
                    options.Clock, options.Bench.Bms ?? throw new InvalidOperationException("No BMS."));
                return options with { Clock = observer, Bench = options.Bench with { Bms = observer } };
            },
            line => observer?.Hear(line));
        if (outcome.Ending != RunEnding.Completed || observer?.Bus is not { } bus)
        {
            throw new InvalidOperationException($"The charge did not run: {outcome.Why}");
        }

        bus.Dispose();
        var late = observer.Lateness.Order().ToList();
        var lost = FormattableString.Invariant($"{bus.Missing:N0} frames lost");
        yield return new Figure(
            FormattableString.Invariant($"{late.Count} scans of 100 ms through the drivers, taking 9,000 frames/s"),
            FormattableString.Invariant(
                $"99 % start within {late[late.Count * 99 / 100]:0.0} ms, the latest after {late[^1]:0.0} ms; {lost}"),
            "99 % within 10 ms; none lost");
    }

    /// <summary>As the engine's clock it sees when each scan is due, and as its link when the scan began.</summary>
    private sealed class Observer(IClock clock, IBmsLink link) : IClock, IBmsLink
    {
        private volatile bool isCharging;
        private TimeSpan waitedFor;
        private TimeSpan due;

        public FullBus? Bus { get; private set; }

        public List<double> Lateness { get; } = [];

        public TimeSpan Now => clock.Now;

        public DateTimeOffset UtcNow => clock.UtcNow;

        public bool IsRealTime => true;

        public string Name => link.Name;

        public BmsLayout Layout => link.Layout;

        public void Hear(string line) =>
            isCharging = line == "charger output on" || (isCharging && line != "charger output off");

        public void WaitUntil(TimeSpan time, CancellationToken cancellation) =>
            clock.WaitUntil(waitedFor = time, cancellation);

        public BmsReading Read(TimeSpan now)
        {
            // A scan that overslept was last waiting for some moment before its time; the step's last one comes early.
            var next = due + Scan < now ? due + Scan : waitedFor;
            due = next > waitedFor ? next : waitedFor;
            if (isCharging)
            {
                Lateness.Add((now - due).TotalMilliseconds);
                Bus ??= new FullBus(clock);
            }

            Bus?.Link.Read(now);
            return link.Read(now);
        }

        public IReadOnlyList<CanFrame> RecentFrames(TimeSpan since) => link.RecentFrames(since);
    }
}
