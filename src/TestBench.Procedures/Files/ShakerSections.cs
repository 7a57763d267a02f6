using System.ComponentModel;
using TestBench.Core.Documents;

namespace TestBench.Procedures.Files;

public abstract record ShakerSection : Section
{
    [Description("By this name the rig file finds the profile on the shaker's controller; by default the step's kind.")]
    public string? Name { get; init; }

    [Description("The axis or face. {NAME} stands for a value.")]
    public required string Axis { get; init; }
}

public sealed record VibrateSection : ShakerSection
{
    [Description("Rows of [frequency, spectral density], joined by straight lines on log-log axes.")]
    public required DocumentNode Spectrum { get; init; }

    [Description("The RMS that the spectrum must come to, within 1 %: a check on the table.")]
    public Scalar? Rms { get; init; }
}

public sealed record SweepSection : ShakerSection
{
    [Description("The lowest frequency.")]
    public required Scalar From { get; init; }

    [Description("The highest frequency.")]
    public required Scalar To { get; init; }

    [Description("The time of one sweep, up and down again.")]
    public required Scalar SweepTime { get; init; }

    [Description("The number of sweeps.")]
    public required Scalar Sweeps { get; init; }

    [Description("The peak acceleration at the lowest frequencies.")]
    public required Scalar LowLevel { get; init; }

    [Description("The peak displacement between the two levels.")]
    public required Scalar Displacement { get; init; }

    [Description("The peak acceleration at the highest frequencies.")]
    public required Scalar TopLevel { get; init; }
}

public sealed record ShockSection : ShakerSection
{
    [Description("The peak acceleration.")]
    public required Scalar Peak { get; init; }

    [Description("The length of one pulse.")]
    public required Scalar PulseDuration { get; init; }

    [Description("The number of pulses.")]
    public required Scalar Pulses { get; init; }
}
