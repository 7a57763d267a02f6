using PdfSharp.Drawing;
using PdfSharp.Pdf;
using TestBench.Reports.Typography;

namespace TestBench.Reports.Pages;

/// <summary>Draws on one page, in points from its top left corner.</summary>
internal sealed class PageCanvas(PdfPage page, TextMeasure measure, IReadOnlyDictionary<Heading, int> pageNumbers)
    : IDisposable
{
    private readonly XGraphics graphics = XGraphics.FromPdfPage(page);
    private readonly List<(Picture Picture, XRect Place)> pictures = [];

    public TextMeasure Measure => measure;

    public int PageOf(Heading heading) => pageNumbers[heading];

    /// <param name="line">Printable text, as <see cref="TextMeasure"/> gives it.</param>
    /// <param name="top">The top of the line's box.</param>
    public void Text(string line, TextStyle style, double left, double top)
    {
        if (line.Length > 0)
        {
            var brush = new XSolidBrush(XColor.FromArgb(Palette.Ink(style.Tone)));
            graphics.DrawString(line, measure.Font(style), brush, left, top + style.Size);
        }
    }

    public void TextToLeftOf(string line, TextStyle style, double right, double top) =>
        Text(line, style, right - measure.Width(line, style), top);

    public void Fill(uint colour, double left, double top, double width, double height) =>
        graphics.DrawRectangle(new XSolidBrush(XColor.FromArgb(colour)), left, top, width, height);

    public void Rule(double top, uint colour = Palette.Rule, double thickness = 0.4) =>
        Fill(colour, Sheet.Left, top - thickness, Sheet.TextWidth, thickness);

    public void Link(Heading target, double left, double top, double width, double height) => page.AddDocumentLink(
        new PdfRectangle(new XRect(left, Sheet.Height - top - height, width, height)), PageOf(target));

    public void Draw(Picture picture, XRect place) => pictures.Add((picture, place));

    public void Dispose()
    {
        graphics.Dispose();
        PictureEmbedding.Add(page, pictures);
    }
}
