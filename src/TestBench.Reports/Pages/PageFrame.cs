using TestBench.Core;
using TestBench.Reports.Typography;

namespace TestBench.Reports.Pages;

/// <summary>What stands around the text of every page, with "page x of y".</summary>
/// <param name="Title">At the top left, and the PDF's title.</param>
/// <param name="Identifier">At the top right; it ties the pages together.</param>
internal sealed record PageFrame(string Title, string Identifier, Language Language, DateTimeOffset Issued)
{
    public string Footer { get; init; } = "";

    public string Author { get; init; } = "";

    /// <summary>A warning in a band across the top of every page.</summary>
    public string? Stamp { get; init; }

    public void Draw(PageCanvas canvas, int page, int pages)
    {
        var (style, measure) = (TextStyle.Small, canvas.Measure);
        if (Stamp is not null)
        {
            var bold = new TextStyle(8.5, IsBold: true, Tone.Bad);
            var stamp = measure.Shorten(Stamp, bold, Sheet.TextWidth);
            canvas.Fill(Palette.Wash(Tone.Bad), Sheet.Left, 17, Sheet.TextWidth, 15);
            canvas.Text(stamp, bold, Sheet.Left + (Sheet.TextWidth - measure.Width(stamp, bold)) / 2, 19);
        }

        var identifier = measure.Shorten(Identifier, style, Sheet.TextWidth / 2);
        var room = Sheet.TextWidth - measure.Width(identifier, style) - 12;
        canvas.Text(measure.Shorten(Title, style, room), style, Sheet.Left, Sheet.Top - 22);
        canvas.TextToLeftOf(identifier, style, Sheet.Right, Sheet.Top - 22);
        canvas.Rule(Sheet.Top - 9, Palette.Ink(Tone.Accent), 0.8);

        canvas.Rule(Sheet.Bottom + 10);
        canvas.Text(measure.Shorten(Footer, style, Sheet.TextWidth - 85), style, Sheet.Left, Sheet.Bottom + 13);
        var number = Language.Say($"Page {page} of {pages}", $"Halaman {page} dari {pages}");
        canvas.TextToLeftOf(number, style, Sheet.Right, Sheet.Bottom + 13);
    }
}
