using PdfSharp.Drawing;
using TestBench.Reports.Typography;

namespace TestBench.Reports.Pages;

/// <summary>A picture as wide as the text, unless that makes it taller than allowed, with its caption.</summary>
internal sealed record Illustration(Picture Picture, string Caption, double MaxHeight = 660) : IBlock
{
    public IEnumerable<Slice> Lay(TextMeasure measure)
    {
        var scale = Math.Min(Sheet.TextWidth / Picture.Width, MaxHeight / Picture.Height);
        var (width, height) = (Picture.Width * scale, Picture.Height * scale);
        return
        [
            new Slice(height + 2, (canvas, top) => canvas.Draw(Picture, new XRect(Sheet.Left, top, width, height)))
            {
                KeepsWithNext = true,
            },
            .. new Paragraph(Caption, TextStyle.Small).Lay(measure),
            new Slice(5),
        ];
    }
}
