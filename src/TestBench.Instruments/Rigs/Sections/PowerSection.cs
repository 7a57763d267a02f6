using System.ComponentModel;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;

namespace TestBench.Instruments.Rigs.Sections;

public sealed record PowerSection : RoleSection
{
    [Unit(QuantityKind.Voltage), Positive, Description("The rated voltage.")]
    public required double MaxVoltage { get; init; }

    [Unit(QuantityKind.Current), Positive, Description("The rated current.")]
    public required double MaxCurrent { get; init; }

    [Unit(QuantityKind.Power), Positive, Description("The rated power; by default voltage times current.")]
    public double? MaxPower { get; init; }

    [Unit(QuantityKind.Voltage), Description("The lowest voltage at which a load still sinks.")]
    public double MinVoltage { get; init; }

    [Description("Whether a load that a person sets has a constant-power mode.")]
    public bool HoldsPower { get; init; }

    [Description("The contactor between this instrument and the pack.")]
    public SwitchSection? Contactor { get; init; }

    public override void Validate(DiagnosticList diagnostics)
    {
        if (MinVoltage < 0 || MinVoltage >= MaxVoltage)
        {
            diagnostics.Error(
                PlaceOf(nameof(MinVoltage)), "'min_voltage' is out of range", "write from 0 V to below 'max_voltage'");
        }
    }
}
