using TestBench.Core;
using TestBench.Core.Packs;

namespace TestBench.Procedures.Plans;

/// <param name="Name">Of its file.</param>
public sealed record TestHeading(string Name, LocalText Title, string? Clause);

/// <param name="RoomTemperature">What a chamber is set to for "room temperature", °C.</param>
public sealed record StandardPlan(
    string Name, LocalText Title, LocalText? Notice, IReadOnlyList<TestHeading> Tests, double RoomTemperature);

/// <summary>A procedure or campaign, checked and worked out for one pack under one standard.</summary>
public sealed record RunPlan(
    string Name, LocalText Title, Pack Pack, StandardPlan Standard, IReadOnlyList<TestPlan> Tests);

public sealed class TestPlan
{
    internal TestPlan(TestHeading heading, IReadOnlyList<Step> steps) => (Heading, Steps) = (heading, steps);

    public TestHeading Heading { get; }

    /// <summary>Every step, by its index.</summary>
    public IReadOnlyList<Step> Steps { get; }

    /// <summary>The group of all its steps.</summary>
    public Step Root => Steps[0];

    public IReadOnlyList<Check> Checks { get; internal init; } = [];

    /// <summary>The ids of checks that were ruled out for this pack, or waived for the whole of their steps.</summary>
    public IReadOnlyList<string> LeftOut { get; internal init; } = [];

    /// <summary>The ids of the criteria that the procedure and its parts write, even those left out.</summary>
    public IReadOnlySet<string> OwnCriteria { get; internal init; } = new HashSet<string>();

    /// <summary>Those that are reported.</summary>
    public IReadOnlyList<Measure> Measures { get; internal init; } = [];

    public IReadOnlyList<PlotPoint> Plots { get; internal init; } = [];

    public IReadOnlyList<LocalText> Assumptions { get; internal init; } = [];

    public IReadOnlyList<LocalText> Deviations { get; internal init; } = [];

    /// <summary>The columns of a row that are needed to follow the test.</summary>
    public IReadOnlyList<int> Columns { get; internal init; } = [];

    internal int Slots { get; init; }
}
