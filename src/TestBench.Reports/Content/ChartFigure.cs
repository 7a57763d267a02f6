using TestBench.Core;
using TestBench.Core.Quantities;
using TestBench.Reports.Plots;
using TestBench.Verdicts.Results;

namespace TestBench.Reports.Content;

/// <summary>A chart that a procedure asks for.</summary>
internal static class ChartFigure
{
    public static Figure Of(ReportContext report, ChartResult chart)
    {
        var x = UnitFor(chart.X, chart.Series.SelectMany(series => series.X));
        var y = UnitFor(chart.Y, chart.Series.SelectMany(series => series.Y));
        var curves = chart.Series.Select(series =>
        {
            var points = series.X.Zip(series.Y).Where(point => double.IsFinite(point.First)).ToList();
            return new Series(
                report.Say(series.Title),
                [.. points.Select(point => point.First / x.Scale)],
                [.. points.Select(point => point.Second / y.Scale)],
                series.IsLimit ? SeriesStyle.Limit : SeriesStyle.Points);
        });
        string Titled(LocalText title, DisplayUnit unit) =>
            unit.Symbol.Length == 0 ? report.Say(title) : $"{report.Say(title)} / {unit.Symbol}";

        var title = $"{report.Say(chart.Title)} · {report.Evidence.Serial}";
        return new Figure(
            title, Titled(chart.XTitle, x), [new Panel(Titled(chart.YTitle, y), [.. curves])], report.Language)
        {
            PanelHeight = 560,
        };
    }

    private static DisplayUnit UnitFor(Dimension dimension, IEnumerable<double> values) =>
        DisplayUnits.Suiting(dimension, values.Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Max());
}
