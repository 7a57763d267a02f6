using TestBench.Core;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;

namespace TestBench.Verdicts.Results;

/// <summary>The judgement of one test. Times are run times, as in the record.</summary>
public sealed record TestResult
{
    public required TestName Name { get; init; }

    /// <summary>Its position in the run, as in <see cref="Records.Runs.RecordEvent.Test"/>.</summary>
    public required int Index { get; init; }

    public required Verdict Verdict { get; init; }

    /// <summary>Why, in a sentence or two for a technician.</summary>
    public required LocalText Reason { get; init; }

    public bool WasRun { get; init; } = true;

    public TimeSpan Start { get; init; }

    public TimeSpan End { get; init; }

    public IReadOnlyList<Measurement> Measurements { get; init; } = [];

    /// <summary>What is asked of the pack.</summary>
    public IReadOnlyList<CheckResult> Criteria { get; init; } = [];

    /// <summary>What is asked of the bench. One that was not held is <see cref="Verdict.Inconclusive"/>.</summary>
    public IReadOnlyList<CheckResult> Conditions { get; init; } = [];

    /// <summary>The steps and groups that ran, in order of their start.</summary>
    public IReadOnlyList<StepResult> Steps { get; init; } = [];

    /// <summary>The moments at which the pack broke the current.</summary>
    public IReadOnlyList<Trip> Trips { get; init; } = [];

    public IReadOnlyList<CaptureResult> Captures { get; init; } = [];

    public IReadOnlyList<AnswerResult> Answers { get; init; } = [];

    public IReadOnlyList<ChartResult> Charts { get; init; } = [];

    public IReadOnlyList<Gap> Gaps { get; init; } = [];

    /// <summary>Each assumed parameter that the test used, with its value.</summary>
    public IReadOnlyList<LocalText> Assumptions { get; init; } = [];

    public IReadOnlyList<LocalText> Deviations { get; init; } = [];
}

/// <param name="Value">NaN when it could not be measured.</param>
/// <param name="Text">For a result that is words, such as the cause that the BMS gave.</param>
public sealed record Measurement(string Id, LocalText Title, Quantity Value, LocalText? Text = null)
{
    public LocalText Shown => Text ?? Value.ToText();
}

public sealed record CheckResult(string Id, LocalText Title, Verdict Verdict, LocalText Reason)
{
    /// <summary>The worst value seen. Null for a check that is only yes or no.</summary>
    public Quantity? Measured { get; init; }

    /// <summary>How the measured value must stand to the limit: "≤", "&lt;", "≥", "&gt;" or "=".</summary>
    public string? Relation { get; init; }

    public Quantity? Limit { get; init; }

    /// <summary>The distance to the limit; negative beyond it.</summary>
    public Quantity? Margin { get; init; }

    /// <summary>When it was broken.</summary>
    public TimeSpan? At { get; init; }

    /// <summary>False while the run has not yet come to it, or could still break it.</summary>
    public bool IsDecided { get; init; } = true;

    /// <summary>It passes with a value beyond its limit, which only its reason explains.</summary>
    public bool WasTolerated => Verdict == Verdict.Pass && Margin?.Value < 0;
}

/// <param name="Depth">0 for a step written in the procedure itself; one more inside each group.</param>
/// <param name="Ending">The name of the end condition, such as "tripped" or "timeout".</param>
public sealed record StepResult(
    string Path, LocalText Title, int Depth, bool IsGroup, TimeSpan Start, TimeSpan End, string Ending);

public sealed record Trip(string Step, TimeSpan Time);

public sealed record CaptureResult(string Step, TimeSpan Time, Waveform Waveform);

/// <param name="Photo">A PNG or JPEG.</param>
public sealed record AnswerResult(
    string Step, TimeSpan Time, string By, LocalText Question, LocalText Answer, byte[]? Photo);

public sealed record Gap(TimeSpan Start, TimeSpan End, LocalText Text);

/// <summary>
/// A plot that a procedure asks for, of one measurement against another across a loop. Values are SI.
/// </summary>
public sealed record ChartResult(
    LocalText Title, LocalText XTitle, Dimension X, LocalText YTitle, Dimension Y, IReadOnlyList<ChartSeries> Series)
{
    public bool HasPoints => Series.Any(series => !series.IsLimit);
}

/// <param name="IsLimit">Drawn as a limit line, not as measured points.</param>
public sealed record ChartSeries(LocalText Title, IReadOnlyList<double> X, IReadOnlyList<double> Y, bool IsLimit);
