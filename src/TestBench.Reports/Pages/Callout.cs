using TestBench.Reports.Typography;

namespace TestBench.Reports.Pages;

/// <summary>Paragraphs in a tinted box with a bar at its side.</summary>
internal sealed record Callout(Tone Tone, IReadOnlyList<Paragraph> Paragraphs) : IBlock
{
    private const double Padding = 5;

    public IEnumerable<Slice> Lay(TextMeasure measure)
    {
        var inside = Paragraphs
            .SelectMany(text => text.LayBetween(Sheet.Left + 12, Sheet.Right - 8, measure).Append(new Slice(1.5)))
            .Prepend(new Slice(Padding))
            .Append(new Slice(Padding - 1))
            .ToList();
        var isShort = inside.Sum(slice => slice.Height) < Sheet.Height / 4;
        return inside
            .Select(slice => Tint(slice) with { KeepsWithNext = isShort || slice.KeepsWithNext })
            .Append(new Slice(6));
    }

    // Strips overlap a little, or viewers would show seams between them.
    private Slice Tint(Slice slice) => new(slice.Height, (canvas, top) =>
    {
        canvas.Fill(Palette.Wash(Tone), Sheet.Left, top, Sheet.TextWidth, slice.Height + 1);
        canvas.Fill(Palette.Ink(Tone), Sheet.Left, top, 4, slice.Height + 1);
        slice.Draw?.Invoke(canvas, top);
    });
}
