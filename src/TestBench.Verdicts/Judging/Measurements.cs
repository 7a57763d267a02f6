using TestBench.Core;
using TestBench.Core.Quantities;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Tracking;
using TestBench.Verdicts.Results;

namespace TestBench.Verdicts.Judging;

internal static class Measurements
{
    /// <summary>
    /// Those of the procedure itself, known or not, and then those of the steps that ran. Where a name is used more
    /// than once, only the outermost keeps it; the others have their step's path before it.
    /// </summary>
    public static List<Measurement> Of(Tracker tracker)
    {
        var all = tracker.Plan.Measures;
        var byName = all.ToLookup(measure => measure.Name);
        var shown = all.Where(measure => measure.Step.Depth < 0 || HasRun(tracker, measure.Step))
            .OrderBy(measure => measure.Step.Depth >= 0)
            .ToList();
        var byTitle = shown.ToLookup(measure => measure.Title);
        var counts = new Dictionary<LocalText, int>();
        return [.. shown.Select(Result)];

        Measurement Result(Measure measure)
        {
            var isOutermost = byName[measure.Name].All(other =>
                other == measure || other.Step.Depth > measure.Step.Depth);
            var number = counts[measure.Title] = counts.GetValueOrDefault(measure.Title) + 1;
            var value = tracker.Value(measure);
            return new Measurement(
                isOutermost ? measure.Name : $"{measure.Step.Path}/{measure.Name}",
                byTitle[measure.Title].Skip(1).Any()
                    ? LocalText.Join(" ", [measure.Title, new($"({number})")])
                    : measure.Title,
                new Quantity(value, measure.Dimension),
                measure.InWords(value));
        }
    }

    /// <summary>A chart whose steps ran has its place even if none of its values is known.</summary>
    public static List<ChartResult> Charts(Tracker tracker) =>
    [
        .. tracker.Plan.Plots
            .Where(point => double.IsFinite(tracker.Value(point.X)) || HasRun(tracker, point.X.Step))
            .GroupBy(point => point.Title)
            .Select(points => (Points: points, Chart: Chart(tracker, [.. points])))
            .Where(plot => plot.Chart.HasPoints || plot.Points.Any(point => HasRun(tracker, point.X.Step)))
            .Select(plot => plot.Chart),
    ];

    private static bool HasRun(Tracker tracker, Step step) =>
        tracker[step] is { Status: StepStatus.Ended, WasCut: false };

    private static ChartResult Chart(Tracker tracker, List<PlotPoint> points)
    {
        var (x, y) = (points[0].X, points[0].Values[0]);
        var series = points
            .SelectMany(point => point.Values.Concat(point.Limits).Select(curve => (
                curve.Title,
                IsLimit: point.Limits.Contains(curve),
                X: tracker.Value(point.X),
                Y: tracker.Value(curve))))
            .Where(point => double.IsFinite(point.X) && double.IsFinite(point.Y))
            .OrderBy(point => point.X)
            .GroupBy(point => (point.Title, point.IsLimit))
            .Select(curve => new ChartSeries(
                curve.Key.Title,
                [.. curve.Select(point => point.X)],
                [.. curve.Select(point => point.Y)],
                curve.Key.IsLimit));
        return new ChartResult(
            points[0].Title, x.Title, x.Dimension, points[0].YTitle ?? y.Title, y.Dimension, [.. series]);
    }
}
