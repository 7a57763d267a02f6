using TestBench.Core.Packs;
using TestBench.Records.Logs;
using TestBench.Reports.Analysis;

namespace TestBench.Lab.Analysis;

/// <summary>Finds each limit's worst value in a log, and the stops of current that a limit explains.</summary>
internal static class LimitCheck
{
    public static LogFindings Run(CyclerLog log, Pack pack, IReadOnlyList<LogLimit> limits)
    {
        var stops = Enumerable.Range(0, log.Segments.Count - 1)
            .Where(index => log.Segments[index + 1].Kind == SegmentKind.Rest)
            .Select(index => Explain(log, index, limits))
            .ToList();
        return new LogFindings(
            pack,
            [.. limits.Select(limit => Worst(log, limit))],
            [.. stops.OfType<Interruption>()],
            stops.Count(stop => stop is null));
    }

    private static LimitFinding Worst(CyclerLog log, LogLimit limit)
    {
        var (worst, time) = (double.NaN, double.NaN);
        foreach (var segment in log.Segments.Where(segment => limit.During.Contains(segment.Kind)))
        {
            for (var row = segment.FirstRow; row <= segment.LastRow; row++)
            {
                var value = limit.Read(log.Rows[row]);
                if (double.IsFinite(value) && (double.IsNaN(worst) || limit.Excess(value) > limit.Excess(worst)))
                {
                    (worst, time) = (value, log.Rows[row].Time);
                }
            }
        }

        return new LimitFinding(limit, worst, time);
    }

    // Of several limits within reach, the one that was passed furthest is the cause.
    private static Interruption? Explain(CyclerLog log, int index, IReadOnlyList<LogLimit> limits)
    {
        var segment = log.Segments[index];
        var last = log.Rows[segment.LastRow];
        return limits
            .Where(limit => limit.Stops.Contains(segment.Kind))
            .Select(limit => new Interruption(index, segment.Kind, last.Time, limit, limit.Read(last)))
            .Where(stop => stop.Limit.Excess(stop.Value) >= -stop.Limit.Reach)
            .MaxBy(stop => stop.Limit.Excess(stop.Value) / Math.Max(Math.Abs(stop.Limit.Reach), 1e-9));
    }
}
