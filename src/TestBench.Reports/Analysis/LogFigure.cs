using TestBench.Core;
using TestBench.Core.Quantities;
using TestBench.Records.Logs;
using TestBench.Reports.Plots;

namespace TestBench.Reports.Analysis;

/// <summary>A whole log over time, with its segments and, for a pack, its limits and interruptions.</summary>
internal sealed class LogFigure(CyclerLog log, LogFindings? findings, Language language)
{
    private const int Buckets = 1400;

    /// <summary>More than this many stretches or marks would only blacken the figure.</summary>
    private const int MostMarks = 200;

    private readonly DisplayUnit unit = DisplayUnits.Suiting(
        Dimension.Of(QuantityKind.Time), (log.Segments[^1].End - log.Segments[0].Start) / 2);

    public Figure Draw()
    {
        var title = $"{Path.GetFileName(log.Path)} · {log.Layout}";
        var panels = Panels().Where(panel => panel.Series.Any(series => series.HasData)).ToList();
        var stretches = log.Segments.Select((segment, index) => new Stretch(
            segment.Start / unit.Scale,
            segment.End / unit.Scale,
            $"{index + 1} {SegmentTable.NameOf(segment.Kind, language)}",
            $"{index + 1}"));
        var stops = findings?.Interruptions.Select(stop => new Level(stop.Time / unit.Scale, stop.Limit.Name)) ?? [];
        var (from, to) = (log.Segments[0].Start / unit.Scale, log.Segments[^1].End / unit.Scale);
        return new Figure(title, $"{language.Say("Time", "Waktu")} / {unit.Symbol}", panels, language)
        {
            // The margin keeps a stop in the last row clear of the frame.
            XRange = (from, to + (to - from) / 60),
            Steps = log.Segments.Count <= MostMarks ? [.. stretches] : [],
            Moments = [.. stops.Take(MostMarks)],
        };
    }

    private IEnumerable<Panel> Panels()
    {
        var pack = findings?.Pack;
        var limits = pack?.Limits;
        yield return new Panel(language.Say("Voltage / V", "Tegangan / V"), [Curve("", row => row.Voltage)])
        {
            Limits = Levels(pack?.MinVoltage, pack?.MaxVoltage),
            LeastSpan = 0.02,
        };
        yield return new Panel(
            language.Say("Current / A (positive charges)", "Arus / A (positif mengisi)"),
            [Curve("", row => row.Current)])
        {
            Limits = Levels(-limits?.MaxDischargeCurrent, limits?.MaxChargeCurrent),
        };
        yield return new Panel(language.Say("Temperature / °C", "Suhu / °C"), [Curve("", row => row.Temperature)])
        {
            Limits = Levels(null, limits?.MaxTemperature),
            LeastSpan = 4,
        };
        yield return new Panel(
            language.Say("Cell voltage / V", "Tegangan sel / V"),
            [
                Curve(language.Say("Highest", "Tertinggi"), row => row.MaxCell),
                Curve(language.Say("Lowest", "Terendah"), row => row.MinCell),
            ])
        {
            Limits = Levels(limits?.MinCellVoltage, limits?.MaxCellVoltage),
            LeastSpan = 0.04,
        };

        var all = findings?.Limits.Select(found => found.Limit).ToList() ?? [];
        double? Soc(string key) => 100 * all.Find(limit => limit.Name == key)?.Value;

        yield return new Panel("SOC / %", [Curve("", row => 100 * row.Soc)])
        {
            Limits = Levels(Soc("soc_low"), Soc("soc_high")),
            LeastSpan = 2,
        };
        foreach (var index in all.Where(limit => limit.Dimension == Dimension.Of(QuantityKind.Number)))
        {
            yield return new Panel(index.Title.In(language), [Curve("", index.Read)])
            {
                Limits = index.IsUpper ? Levels(null, index.Value) : Levels(index.Value, null),
            };
        }
    }

    private Level[] Levels(double? lowest, double? highest) =>
        Level.Limits(lowest, highest, language, value => language.Number(value, "0.###"));

    // Each bucket of time keeps its first, lowest, highest and last row, so no extreme and no edge is lost.
    private Series Curve(string name, Func<LogRow, double> read)
    {
        var rows = log.Rows;
        var width = (rows[rows.Count - 1].Time - rows[0].Time) / Buckets;
        var kept = new SortedSet<int>();
        for (var index = 0; index < rows.Count;)
        {
            var (first, last, lowest, highest) = (-1, -1, -1, -1);
            var (low, high) = (double.PositiveInfinity, double.NegativeInfinity);
            for (var end = rows[index].Time + width; index < rows.Count && rows[index].Time <= end; index++)
            {
                if (read(rows[index]) is var value && double.IsFinite(value))
                {
                    (first, last) = (first < 0 ? index : first, index);
                    (low, lowest) = value < low ? (value, index) : (low, lowest);
                    (high, highest) = value > high ? (value, index) : (high, highest);
                }
            }

            kept.UnionWith(first < 0 ? [] : [first, lowest, highest, last]);
        }

        return new Series(
            name, [.. kept.Select(row => rows[row].Time / unit.Scale)], [.. kept.Select(row => read(rows[row]))]);
    }
}
