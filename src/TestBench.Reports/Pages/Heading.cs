using TestBench.Reports.Typography;

namespace TestBench.Reports.Pages;

/// <summary>A heading, with a bookmark. One of level 1 starts a new page. A table cell can give its page.</summary>
internal sealed class Heading(string text, int level = 2) : IBlock
{
    public string Text { get; } = text;

    public int Level { get; } = level;

    public IEnumerable<Slice> Lay(TextMeasure measure)
    {
        var style = new TextStyle(Level == 1 ? 15 : 10.5, IsBold: true, Tone.Accent);
        var lines = new Paragraph(Text, style) { KeepsWithNext = true }.Lay(measure).ToList();
        lines[0] = lines[0] with { Heading = this };
        return [new Slice(7), .. lines];
    }
}
