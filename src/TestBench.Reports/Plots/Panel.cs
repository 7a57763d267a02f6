namespace TestBench.Reports.Plots;

/// <param name="Title">The quantity and its unit, such as "Voltage / V".</param>
internal sealed record Panel(string Title, IReadOnlyList<Series> Series)
{
    /// <summary>Drawn as dashed lines. One far from the data is only named, so as not to flatten them.</summary>
    public IReadOnlyList<Level> Limits { get; init; } = [];

    /// <summary>The least span of the vertical axis, so that noise is not blown up.</summary>
    public double LeastSpan { get; init; }

    /// <summary>Words in place of numbers on the vertical axis, as for open and closed.</summary>
    public IReadOnlyList<Level> States { get; init; } = [];
}

internal enum SeriesStyle
{
    Line,

    /// <summary>Measured points, joined.</summary>
    Points,
    Limit,
}

/// <summary>A curve. A NaN leaves a hole in it.</summary>
internal sealed record Series(string Name, double[] X, double[] Y, SeriesStyle Style = SeriesStyle.Line)
{
    public bool HasData => Y.Any(double.IsFinite);
}
