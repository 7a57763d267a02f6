using TestBench.Reports.Typography;

namespace TestBench.Reports.Pages;

/// <param name="Role">Above the room for the signature.</param>
/// <param name="Caption">Under its line.</param>
internal sealed record Signer(string Role, string Caption);

/// <summary>Room for signatures side by side, kept on one page with what follows.</summary>
internal sealed record SignatureLines(IReadOnlyList<Signer> Signers) : IBlock
{
    private const double Room = 42;
    private const double Gutter = 18;

    private double Pitch => (Sheet.TextWidth + Gutter) / Math.Max(Signers.Count, 2);

    public IEnumerable<Slice> Lay(TextMeasure measure)
    {
        Slice[] slices =
        [
            new Slice(10),
            .. SideBySide(signer => signer.Role, TextStyle.Cell with { IsBold = true }, measure),
            new Slice(Room, DrawLines),
            .. SideBySide(signer => signer.Caption, TextStyle.Cell, measure),
            new Slice(14),
        ];
        return slices.Select(slice => slice with { KeepsWithNext = true });
    }

    private void DrawLines(PageCanvas canvas, double top)
    {
        for (var column = 0; column < Signers.Count; column++)
        {
            canvas.Fill(Palette.Ink(Tone.Plain), Sheet.Left + column * Pitch, top + Room - 3, Pitch - Gutter, 0.5);
        }
    }

    private IEnumerable<Slice> SideBySide(Func<Signer, string> text, TextStyle style, TextMeasure measure)
    {
        var texts = Signers.Select(signer => measure.Lines(text(signer), style, Pitch - Gutter)).ToList();
        var height = texts.Max(lines => lines.Count);
        return Enumerable.Range(0, height).Select(line => new Slice(style.LineHeight, (canvas, top) =>
        {
            foreach (var (column, lines) in texts.Index())
            {
                canvas.Text(lines.ElementAtOrDefault(line) ?? "", style, Sheet.Left + column * Pitch, top);
            }
        }));
    }
}
