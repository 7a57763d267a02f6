namespace TestBench.Reports.Typography;

/// <param name="Size">In points.</param>
internal readonly record struct TextStyle(double Size, bool IsBold = false, Tone Tone = Tone.Plain)
{
    public static TextStyle Title => new(20, IsBold: true, Tone.Accent);

    public static TextStyle Body => new(9);

    public static TextStyle Strong => new(9, IsBold: true);

    public static TextStyle Small => new(7.5, Tone: Tone.Muted);

    public static TextStyle Cell => new(8);

    public double LineHeight => Size * 1.32;
}
