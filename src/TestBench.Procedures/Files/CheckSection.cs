using System.ComponentModel;
using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;

namespace TestBench.Procedures.Files;

public sealed record CheckSection : Section
{
    [Description("Its name in reports. Checks that share an id are reported as one, by the worst of them.")]
    public required string Id { get; init; }

    [Description("What is asked, in words.")]
    public LocalText? Title { get; init; }

    [Description("What it means when this is not met, in words for a technician.")]
    public LocalText? Failure { get; init; }

    [Description("A condition that must hold when the step ends.")]
    public Scalar? Require { get; init; }

    [Description("A condition that must hold at every scan of the step.")]
    public Scalar? Throughout { get; init; }

    [Description("With 'throughout': the scans at which it applies.")]
    public Scalar? While { get; init; }

    [Description("With 'throughout': how long it may be broken.")]
    public Scalar? Tolerate { get; init; }

    [Description("With 'throughout': ends the step, with this ending, once it is broken.")]
    public string? EndsAs { get; init; }

    [Description("With 'while': leave it out of the result if it never applies, rather than be INCONCLUSIVE.")]
    public bool Optional { get; init; }

    [Description("It applies only if this holds; otherwise it is left out of the result.")]
    public Scalar? When { get; init; }

    public override void Validate(DiagnosticList diagnostics)
    {
        if ((Require is null) == (Throughout is null))
        {
            diagnostics.Error(Place, $"'{Id}' needs either 'require' or 'throughout'", "write one of them");
        }

        string[] lasting = [nameof(While), nameof(Tolerate), nameof(EndsAs)];
        foreach (var key in lasting.Where(key => Has(key) && Throughout is null))
        {
            diagnostics.Error(PlaceOf(key), $"'{KeyNames.Of(key)}' goes with 'throughout'", "remove it");
        }
    }
}

public sealed record MeasureSection : Section
{
    [Shorthand, Description("An expression, worked out when the step ends.")]
    public required Scalar Value { get; init; }

    [Description("What it is, as reports say it.")]
    public LocalText? Title { get; init; }

    [Description("Whether reports show it; by default they do.")]
    public bool Report { get; init; } = true;

    [Description("A condition that is settled before the run; if it does not hold, this is not reported.")]
    public Scalar? When { get; init; }
}

public sealed record PlotSection : Section
{
    [Description("The plot's title.")]
    public required LocalText Title { get; init; }

    [Description("The value across.")]
    public required MeasureSection X { get; init; }

    [Description("The measured values, one for each curve.")]
    public required IReadOnlyList<MeasureSection> Y { get; init; }

    [Description("The title of the upright axis; by default that of the first curve.")]
    public LocalText? YTitle { get; init; }

    [Description("Values that are drawn as limit lines.")]
    public IReadOnlyList<MeasureSection> Limits { get; init; } = [];
}
