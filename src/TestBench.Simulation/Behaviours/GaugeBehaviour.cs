using System.ComponentModel;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;

namespace TestBench.Simulation.Behaviours;

public sealed record GaugeBehaviour : Section
{
    [Description("Whether a full charge from empty, and a rest, teach it the capacity (status 5).")]
    public bool LearnsCapacity { get; init; } = true;

    [Description("Whether the full discharge after that teaches it the resistance (status 6).")]
    public bool LearnsResistance { get; init; } = true;

    [Unit(QuantityKind.Percent)]
    [Description("The largest error of its state of charge; positive if it shows too much.")]
    public double SocError { get; init; }

    [Unit(QuantityKind.Percent), Description("Where that error lies; it falls to nothing at empty and at full.")]
    public double SocErrorAt { get; init; } = 0.5;

    public override void Validate(DiagnosticList diagnostics)
    {
        var check = new RangeChecks(this, diagnostics);
        check.Percent(SocError, nameof(SocError), lowest: -100);
        check.Percent(SocErrorAt, nameof(SocErrorAt), lowest: 1, highest: 99);
    }
}
