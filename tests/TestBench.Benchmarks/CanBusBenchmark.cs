using TestBench.Core.Time;

namespace TestBench.Benchmarks;

/// <summary>A full bus, through a link that is read every 100 ms.</summary>
internal sealed class CanBusBenchmark : IBenchmark
{
    private static readonly TimeSpan Scan = TimeSpan.FromMilliseconds(100);

    public string Name => "can-bus";

    public IEnumerable<Figure> Run()
    {
        var (clock, unsound) = (new SystemClock(), 0);
        using var bus = new FullBus(clock);
        var end = clock.Now + TimeSpan.FromSeconds(FullBus.Seconds + 2);
        for (var due = clock.Now + Scan; due < end && bus.Missing > 0; due += Scan)
        {
            clock.WaitUntil(due, CancellationToken.None);
            unsound += bus.Link.Read(clock.Now).LinkIsSound ? 0 : 1;
        }

        yield return new Figure(
            "9,000 frames/s for a minute, over socketcand on loopback",
            FormattableString.Invariant($"{bus.Missing:N0} of {FullBus.Frames:N0} lost; {unsound} scans with a fault"),
            "none lost");
    }
}
