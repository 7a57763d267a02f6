using TestBench.Reports.Typography;

namespace TestBench.Reports.Pages;

internal sealed record Paragraph(string Text, TextStyle Style) : IBlock
{
    private const double BulletIndent = 10;

    public Paragraph(string text)
        : this(text, TextStyle.Body)
    {
    }

    public bool IsBullet { get; init; }

    public bool KeepsWithNext { get; init; }

    /// <summary>A remark in small print that stays above what it is about.</summary>
    public static Paragraph Lead(string text) => new(text, TextStyle.Small) { KeepsWithNext = true };

    public IEnumerable<Slice> Lay(TextMeasure measure) =>
        LayBetween(Sheet.Left, Sheet.Right, measure)
            .Append(new Slice(IsBullet ? 2 : 4) { KeepsWithNext = KeepsWithNext });

    public IEnumerable<Slice> LayBetween(double left, double right, TextMeasure measure)
    {
        var indent = IsBullet ? BulletIndent : 0;
        var lines = measure.Lines(Text, Style, right - left - indent);
        return lines.Select((line, index) => new Slice(Style.LineHeight, (canvas, top) =>
        {
            canvas.Text(IsBullet && index == 0 ? "•" : "", Style, left + 1, top);
            canvas.Text(line, Style, left + indent, top);
        })
        {
            KeepsWithNext = KeepsWithNext || Slice.Keeps(index, lines.Count),
        });
    }
}
