namespace TestBench.Reports.Pages;

/// <summary>A strip across the page that is never split, such as one line of text.</summary>
/// <param name="Draw">Draws it with its top at the given height. Null for space, which never starts a page.</param>
internal sealed record Slice(double Height, Action<PageCanvas, double>? Draw = null)
{
    /// <summary>Text of up to this many lines is kept on one page.</summary>
    public const int LinesKeptTogether = 8;

    public bool KeepsWithNext { get; init; }

    /// <summary>Drawn again above it when it starts a page: the head of its table.</summary>
    public IReadOnlyList<Slice> Repeats { get; init; } = [];

    /// <summary>The heading that starts here.</summary>
    public Heading? Heading { get; init; }

    public static bool Keeps(int line, int lines) => line < lines - 1 && lines <= LinesKeptTogether;
}
