using ScottPlot;
using ScottPlot.TickGenerators;
using TestBench.Reports.Typography;
using Palette = TestBench.Reports.Typography.Palette;

namespace TestBench.Reports.Plots;

/// <summary>Builds the axes, curves, limits and shading of one panel.</summary>
internal static class PanelPlot
{
    // Told apart in the common kinds of colour blindness, and by lightness in a grey print.
    private static readonly uint[] Colours = [0xFF0B4F8A, 0xFFE69F00, 0xFF009E73, 0xFFCC79A7, 0xFF56B4E9, 0xFF555555];

    public static uint ColourOf(Panel panel, int series) =>
        panel.Series[series].Style == SeriesStyle.Limit ? Palette.Ink(Tone.Bad) : Colours[series % Colours.Length];

    public static Plot Create(Figure figure, Panel panel, AxisScale x, AxisScale y, bool labelsX)
    {
        var plot = new Plot();
        plot.FigureBackground.Color = Colors.Transparent;
        plot.Grid.MajorLineColor = Color.FromARGB(0xFFDDE2E7);
        plot.Grid.MajorLineWidth = 1;
        plot.Grid.IsBeneathPlottables = true;
        AddShading(plot, figure);

        // The first series is the one that counts, so it is drawn last.
        for (var index = panel.Series.Count - 1; index >= 0; index--)
        {
            AddCurve(plot, panel.Series[index], Color.FromARGB(ColourOf(panel, index)));
        }

        foreach (var limit in panel.Limits.Where(limit => y.Holds(limit.Value)))
        {
            plot.Add.HorizontalLine(limit.Value, 2, Color.FromARGB(Palette.Ink(Tone.Bad)), LinePattern.Dashed);
        }

        foreach (var moment in figure.Moments)
        {
            plot.Add.VerticalLine(moment.Value, 2, Color.FromARGB(Palette.Ink(Tone.Plain)), LinePattern.Dotted);
        }

        Level Numbered(double value) => new(value, figure.Language.Number(value));
        Mark(plot.Axes.Bottom, x.Ticks(12).Select(value => labelsX ? Numbered(value) : new Level(value, "")));
        Mark(
            plot.Axes.Left,
            panel.States.Count > 0 ? panel.States : y.Ticks(figure.PanelHeight < 200 ? 5 : 7).Select(Numbered));
        plot.Axes.Color(Color.FromARGB(Palette.Ink(Tone.Muted)));
        plot.Axes.SetLimits(x.From, x.To, y.From, y.To);

        // ScottPlot draws a new plot twice, in case its limits have moved. These cannot, and shading would double.
        plot.RenderManager.RenderFinished += (_, _) => plot.RenderManager.EnableRendering = false;
        return plot;
    }

    private static void AddShading(Plot plot, Figure figure)
    {
        var shaded = figure.Steps.Where((_, index) => index % 2 == 1).Select(step => (step, 0x1017395Cu))
            .Concat(figure.Gaps.Select(gap => (gap, 0x50E69F00u)));
        foreach (var (stretch, colour) in shaded)
        {
            var span = plot.Add.HorizontalSpan(stretch.From, stretch.To);
            span.FillStyle.Color = Color.FromARGB(colour);
            span.LineStyle.Width = 0;
        }
    }

    private static void AddCurve(Plot plot, Series series, Color colour)
    {
        if (!series.HasData)
        {
            return;
        }

        var curve = plot.Add.Scatter(series.X, [.. series.Y.Select(y => double.IsFinite(y) ? y : double.NaN)], colour);
        curve.LineWidth = 2.2f;
        curve.MarkerSize = series.Style == SeriesStyle.Points ? 11 : 0;
        curve.LinePattern = series.Style == SeriesStyle.Limit ? LinePattern.Dashed : LinePattern.Solid;
    }

    private static void Mark(IAxis axis, IEnumerable<Level> ticks)
    {
        axis.TickGenerator = new NumericManual([.. ticks.Select(tick => new Tick(tick.Value, tick.Label))]);
        axis.TickLabelStyle.FontName = Typeface.Family;
        axis.TickLabelStyle.FontSize = FigureRenderer.TextSize;
        axis.MajorTickStyle.Length = 6;
    }
}
