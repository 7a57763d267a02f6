using SkiaSharp;
using TestBench.Core;
using TestBench.Reports.Typography;

namespace TestBench.Reports.Plots;

/// <summary>The line above a panel: its title, and a key to its curves and limits that never covers the data.</summary>
internal static class PanelLegend
{
    private const float SampleLength = 30;
    private const float EntryPadding = SampleLength + 28;

    public static void Draw(SKCanvas canvas, Panel panel, AxisScale y, Language language, SKRect axes)
    {
        using var bold = new Lettering(canvas, FigureRenderer.TextSize + 1, isBold: true);
        using var plain = new Lettering(canvas, FigureRenderer.TextSize - 1);
        var baseline = axes.Top - 10;
        var room = axes.Width - bold.Write(panel.Title, axes.Left, baseline, axes.Width / 2, Tone.Plain);
        var entries = Entries(panel, y, language).ToList();
        var squeeze =
            Math.Min(1, (room - entries.Count * EntryPadding) / entries.Sum(entry => plain.Width(entry.Label)));
        var right = axes.Right;
        foreach (var (label, colour, isDashed) in Enumerable.Reverse(entries))
        {
            var width =
                plain.Write(label, right, baseline, plain.Width(label) * squeeze, Tone.Muted, SKTextAlign.Right);
            using var dashes = isDashed ? SKPathEffect.CreateDash([8, 3], 0) : null;
            using var pen = new SKPaint { Color = colour, StrokeWidth = isDashed ? 2 : 4, PathEffect = dashes };
            canvas.DrawLine(right - width - 8 - SampleLength, baseline - 7, right - width - 8, baseline - 7, pen);
            right -= width + EntryPadding;
        }
    }

    private static IEnumerable<(string Label, uint Colour, bool IsDashed)> Entries(
        Panel panel, AxisScale y, Language language)
    {
        var curves = panel.Series.Index()
            .Where(series => series.Item.HasData && series.Item.Name.Length > 0)
            .Select(series =>
                (series.Item.Name, PanelPlot.ColourOf(panel, series.Index), series.Item.Style == SeriesStyle.Limit));
        var offScale = language.Say(" (off scale)", " (di luar skala)");
        var limits = panel.Limits.Select(limit => y.Holds(limit.Value) ? limit.Label : limit.Label + offScale);
        return panel.Limits.Count == 0
            ? curves
            : curves.Append((string.Join("; ", limits), Palette.Ink(Tone.Bad), true));
    }
}
