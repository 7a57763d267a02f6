using System.ComponentModel;
using TestBench.Core;
using TestBench.Core.Documents;

namespace TestBench.Procedures.Files;

/// <summary>The keys by which a step, or a whole procedure, is measured and judged.</summary>
public abstract record JudgedSection : Section
{
    [Description("Names for values, expressions, lists or tables.")]
    public IReadOnlyDictionary<string, DocumentNode> Let { get; init; } = new Dictionary<string, DocumentNode>();

    [Description("Values to keep and report, by name.")]
    public IReadOnlyDictionary<string, MeasureSection> Measure { get; init; } =
        new Dictionary<string, MeasureSection>();

    [Description("What is asked of the pack. One that is broken is a FAIL.")]
    public IReadOnlyList<CheckSection> Criteria { get; init; } = [];

    [Description("What is asked of the bench. One that is broken makes the test INCONCLUSIVE.")]
    public IReadOnlyList<CheckSection> Conditions { get; init; } = [];

    [Description("The ids of checks that do not apply here. One that ends in * means the standard's rules.")]
    public IReadOnlyList<Scalar> Waive { get; init; } = [];

    [Description("Never-exceed limits of the pack that are wider here, such as max_temperature.")]
    public IReadOnlyDictionary<string, Scalar> Widen { get; init; } = new Dictionary<string, Scalar>();

    [Description("Adds a point to a plot in the report. Plots with the same title are one plot.")]
    public IReadOnlyList<PlotSection> Plots { get; init; } = [];
}

/// <summary>A test, a part of one, or a standard's rules for every test.</summary>
public sealed record ProcedureFile : JudgedSection
{
    [Description("What the test is called in reports.")]
    public LocalText? Title { get; init; }

    [Description("The clause of the standard that it carries out.")]
    public string? Clause { get; init; }

    [Description("Values that 'with' or --set can change.")]
    public IReadOnlyDictionary<string, ParameterSection> Parameters { get; init; } =
        new Dictionary<string, ParameterSection>();

    [Description("What the pack file must declare; without it the run is refused.")]
    public IReadOnlyList<NeedSection> Needs { get; init; } = [];

    [Description("Deviations to list beside the verdict.")]
    public IReadOnlyList<DeviationSection> Deviations { get; init; } = [];

    [Description("The steps, in order.")]
    public IReadOnlyList<StepSection> Steps { get; init; } = [];
}

public sealed record ParameterSection : Section
{
    [Shorthand, Description("A value, an expression, a list or a table. Without one it must be given.")]
    public DocumentNode? Value { get; init; }

    [Description("What it means, as reports say it.")]
    public LocalText? About { get; init; }

    [Description("The standard is silent or unclear here. Reports list it as an assumption.")]
    public bool Assumed { get; init; }

    [Description("It stands in for something that is missing. Using it is a deviation.")]
    public bool Provisional { get; init; }

    [Description("The standard leaves it to the lab, so changing it is no deviation.")]
    public bool Choice { get; init; }
}

public sealed record NeedSection : Section
{
    [Description("A condition that is settled before the run, such as has(pack.mass).")]
    public required Scalar Require { get; init; }

    [Description("What is lacking.")]
    public required string Problem { get; init; }

    [Description("What to do about it.")]
    public required string Mend { get; init; }
}

public sealed record DeviationSection : Section
{
    [Description("A condition that is settled before the run; without one the deviation is always listed.")]
    public Scalar? When { get; init; }

    [Shorthand, Description("The deviation, in words.")]
    public required LocalText Text { get; init; }
}
