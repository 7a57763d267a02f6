using ScottPlot;
using SkiaSharp;
using TestBench.Core;
using TestBench.Reports.Pages;
using TestBench.Reports.Typography;
using Palette = TestBench.Reports.Typography.Palette;

namespace TestBench.Reports.Plots;

/// <summary>Draws a figure as a PNG, at about 230 dpi when it is as wide as a page's text.</summary>
internal sealed class FigureRenderer
{
    public const float TextSize = 22;

    private const int Width = 1600;
    private const int Left = 104;
    private const int Right = Width - 30;
    private const int TitleHeight = 46;
    private const int StripHeight = 36;
    private const int LegendHeight = 44;
    private const int AxisHeight = 76;
    private const int NarrowestStep = 3;

    // ScottPlot shares its font cache between all plots of a process.
    private static readonly Lock OneAtATime = new();

    private readonly Figure figure;
    private readonly SKCanvas canvas;
    private readonly AxisScale x;

    private FigureRenderer(Figure figure, SKCanvas canvas)
    {
        this.canvas = canvas;
        x = figure.XRange is { } range && range.To > range.From
            ? new AxisScale(range.From, range.To)
            : AxisScale.Around(figure.Panels.SelectMany(panel => panel.Series).SelectMany(series => series.X));

        // Steps are shaded in turn, so one too short to be seen would give its neighbours the same shade.
        var visible = figure.Steps.Where(step => PixelOf(step.To) - PixelOf(step.From) >= NarrowestStep);
        this.figure = figure with { Steps = [.. visible] };
    }

    public static Picture Render(Figure figure)
    {
        FontResolver.Install();
        var height = HeadHeight(figure) + figure.Panels.Sum(panel => HeightOf(panel, figure)) + AxisHeight;
        return Picture.Png(Width, height, canvas => new FigureRenderer(figure, canvas).Draw());
    }

    private static int HeadHeight(Figure figure) =>
        TitleHeight + (figure.Steps.Count > 0 ? StripHeight : 0) + (HasMarks(figure) ? StripHeight - 8 : 0);

    private static bool HasMarks(Figure figure) => figure.Moments.Count + figure.Gaps.Count > 0;

    private static int HeightOf(Panel panel, Figure figure) =>
        panel.States.Count > 0 ? LegendHeight + 40 * panel.States.Count : figure.PanelHeight;

    private void Draw()
    {
        DrawTitle();
        DrawSteps();
        DrawMarks();
        var top = HeadHeight(figure);
        foreach (var (index, panel) in figure.Panels.Index())
        {
            var bottom = top + HeightOf(panel, figure);
            DrawPanel(panel, new SKRect(Left, top + LegendHeight, Right, bottom), index == figure.Panels.Count - 1);
            top = bottom;
        }

        using var words = new Lettering(canvas, TextSize + 1, isBold: true);
        words.Write(figure.XTitle, (Left + Right) / 2f, top + 66, Right - Left, Tone.Plain, SKTextAlign.Center);
    }

    private void DrawTitle()
    {
        using var words = new Lettering(canvas, TextSize + 4, isBold: true);
        var stamp = words.Write(figure.Stamp ?? "", Right, 30, Width / 2f, Tone.Bad, SKTextAlign.Right);
        words.Write(figure.Title, Left, 30, Right - Left - stamp - 24, Tone.Accent);
    }

    private void DrawSteps()
    {
        using var words = new Lettering(canvas, TextSize - 2);
        using var paint = new SKPaint();
        foreach (var (index, step) in figure.Steps.Index())
        {
            var box = new SKRect(PixelOf(step.From), TitleHeight, PixelOf(step.To), TitleHeight + StripHeight - 4);
            paint.Color = index % 2 == 0 ? Palette.Wash(Tone.Accent) : Palette.Rule;
            canvas.DrawRect(box, paint);
            if (step.Labels.FirstOrDefault(label => words.Width(label) <= box.Width - 3) is { } fitting)
            {
                words.Write(fitting, box.MidX, box.Bottom - 9, box.Width, Tone.Plain, SKTextAlign.Center);
            }
        }
    }

    private void DrawMarks()
    {
        using var words = new Lettering(canvas, TextSize - 2, isBold: true);
        var gaps = figure.Gaps.Select(gap => new Level((gap.From + gap.To) / 2, gap.Labels.FirstOrDefault() ?? ""));
        var taken = float.MinValue;
        foreach (var mark in figure.Moments.Concat(gaps).OrderBy(mark => mark.Value))
        {
            var width = Math.Min(words.Width(mark.Label), Right - Left);
            var left = Math.Clamp(PixelOf(mark.Value) - width / 2, Left, Right - width);
            if (left > taken)
            {
                taken = left + words.Write(mark.Label, left, HeadHeight(figure) - 2, width, Tone.Plain) + 8;
            }
        }
    }

    private void DrawPanel(Panel panel, SKRect axes, bool isLast)
    {
        var y = AxisScale.Of(panel);
        var height = (int)axes.Bottom + AxisHeight;
        lock (OneAtATime)
        {
            using var plot = PanelPlot.Create(figure, panel, x, y, isLast);
            plot.RenderManager.ClearCanvasBeforeEachRender = false;
            plot.Layout.Fixed(new PixelPadding(Left, Width - Right, AxisHeight, axes.Top));
            plot.Render(canvas, Width, height);
        }

        PanelLegend.Draw(canvas, panel, y, figure.Language, axes);
        if (!panel.Series.Any(series => series.HasData))
        {
            using var words = new Lettering(canvas, TextSize);
            var nothing = figure.Language.Say("No values were recorded", "Tidak ada nilai yang terekam");
            words.Write(nothing, axes.MidX, axes.MidY, axes.Width, Tone.Muted, SKTextAlign.Center);
        }
    }

    private float PixelOf(double value) => (float)(Left + Math.Clamp((value - x.From) / x.Span, 0, 1) * (Right - Left));
}
