using TestBench.Reports.Typography;

namespace TestBench.Reports.Pages;

internal sealed record Row(params Cell[] Cells)
{
    /// <summary>A remark under the cells, across the whole table.</summary>
    public string? Note { get; init; }

    /// <summary>Tints the row.</summary>
    public Tone? Tone { get; init; }
}

internal sealed record Cell(string Text, Tone Tone = Tone.Plain, bool IsBold = false)
{
    /// <summary>The cell shows this heading's page number, as a link.</summary>
    public Heading? PageOf { get; init; }

    public TextStyle Style => TextStyle.Cell with { Tone = Tone, IsBold = IsBold };

    public static implicit operator Cell(string text) => new(text);

    public static Cell Label(string text) => new(text, Tone.Muted);
}
