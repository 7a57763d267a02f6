using PdfSharp.Drawing;
using TestBench.Reports.Typography;

namespace TestBench.Reports.Pages;

/// <summary>The fonts of one document, and the widths of text in them.</summary>
internal sealed class TextMeasure(XGraphics graphics)
{
    private readonly Dictionary<(double Size, bool IsBold), XFont> fonts = [];
    private readonly Dictionary<(char Letter, bool IsBold), double> widthsAtOnePoint = [];

    public XFont Font(TextStyle style)
    {
        if (!fonts.TryGetValue((style.Size, style.IsBold), out var font))
        {
            var weight = style.IsBold ? XFontStyleEx.Bold : XFontStyleEx.Regular;
            font = new XFont(
                Typeface.Family, style.Size, weight, new XPdfFontOptions(PdfSharp.Pdf.PdfFontEncoding.Unicode));
            fonts[(style.Size, style.IsBold)] = font;
        }

        return font;
    }

    public double Width(string line, TextStyle style) => line.Sum(letter => Width(letter, style));

    public List<string> Lines(string text, TextStyle style, double width) =>
        LineBreaker.Break(text, width, letter => Width(letter, style));

    public string Shorten(string text, TextStyle style, double width) =>
        LineBreaker.Shorten(text, width, letter => Width(letter, style));

    private double Width(char letter, TextStyle style)
    {
        if (!widthsAtOnePoint.TryGetValue((letter, style.IsBold), out var width))
        {
            width = graphics.MeasureString(letter.ToString(), Font(style)).Width / style.Size;
            widthsAtOnePoint[(letter, style.IsBold)] = width;
        }

        return width * style.Size;
    }
}
