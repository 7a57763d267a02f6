using TestBench.Core;

namespace TestBench.Reports.Plots;

/// <summary>Panels stacked over one horizontal axis. All values are in the units that the titles name.</summary>
internal sealed record Figure(string Title, string XTitle, IReadOnlyList<Panel> Panels, Language Language)
{
    /// <summary>By default that of the data.</summary>
    public (double From, double To)? XRange { get; init; }

    /// <summary>Stretches named in a strip above the panels, every other one shaded.</summary>
    public IReadOnlyList<Stretch> Steps { get; init; } = [];

    /// <summary>Stretches in which nothing was recorded.</summary>
    public IReadOnlyList<Stretch> Gaps { get; init; } = [];

    /// <summary>Moments marked with a line through every panel.</summary>
    public IReadOnlyList<Level> Moments { get; init; } = [];

    /// <summary>A warning beside the title, such as SIMULATED.</summary>
    public string? Stamp { get; init; }

    /// <summary>Of each panel, in pixels; the figure is 1600 wide.</summary>
    public int PanelHeight { get; init; } = 300;
}

/// <param name="Labels">From the fullest to the shortest; the first that fits is shown.</param>
internal sealed record Stretch(double From, double To, params string[] Labels);

/// <summary>A named value on an axis.</summary>
internal sealed record Level(double Value, string Label)
{
    /// <summary>Those of a lower and an upper limit that are declared.</summary>
    public static Level[] Limits(double? lowest, double? highest, Language language, Func<double, string> show)
    {
        Level[] Named(string name, double? limit) =>
            limit is { } value ? [new Level(value, $"{name} {show(value)}")] : [];

        return [.. Named("min", lowest), .. Named(language.Say("max", "maks"), highest)];
    }
}
