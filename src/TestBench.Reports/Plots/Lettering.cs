using SkiaSharp;
using TestBench.Reports.Typography;

namespace TestBench.Reports.Plots;

/// <summary>The words of a figure that stand outside its panels' axes.</summary>
internal sealed class Lettering(SKCanvas canvas, float size, bool isBold = false) : IDisposable
{
    private readonly SKFont font = new(Typeface.Of(isBold), size) { Subpixel = true };
    private readonly SKPaint paint = new() { IsAntialias = true };

    public float Width(string text) => font.MeasureText(PrintableText.OnOneLine(text));

    /// <returns>The width of what was written.</returns>
    public float Write(
        string text, float x, float baseline, float room, Tone tone, SKTextAlign align = SKTextAlign.Left)
    {
        var line = Width(text) <= room
            ? PrintableText.OnOneLine(text)
            : LineBreaker.Shorten(text, room, letter => font.MeasureText([letter]));
        paint.Color = Palette.Ink(tone);
        canvas.DrawText(line, x, baseline, align, font, paint);
        return font.MeasureText(line);
    }

    public void Dispose()
    {
        font.Dispose();
        paint.Dispose();
    }
}
