using System.ComponentModel;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;

namespace TestBench.Instruments.Rigs.Sections;

public sealed record MeterSection : Section
{
    [Description("The voltage at the pack's terminals.")]
    public VoltageInput? Voltage { get; init; }

    [Description("The pack's current, through a shunt.")]
    public CurrentInput? Current { get; init; }

    [Description("A thermocouple on the pack.")]
    public ThermocoupleInput? PackTemperature { get; init; }

    [Description("A thermocouple in the air around the pack.")]
    public ThermocoupleInput? AmbientTemperature { get; init; }

    [Description("A humidity transmitter with a voltage output.")]
    public HumidityInput? Humidity { get; init; }

    internal IEnumerable<(MeterChannels Quantity, MeterInput Input)> Inputs()
    {
        (MeterChannels, MeterInput?)[] all =
        [
            (MeterChannels.Voltage, Voltage),
            (MeterChannels.Current, Current),
            (MeterChannels.PackTemperature, PackTemperature),
            (MeterChannels.AmbientTemperature, AmbientTemperature),
            (MeterChannels.Humidity, Humidity),
        ];
        foreach (var (quantity, input) in all)
        {
            if (input is not null)
            {
                yield return (quantity, input);
            }
        }
    }
}

public abstract record MeterInput : RoleSection
{
    [Positive, Description("The channel of a scanning meter, such as 101.")]
    public int? Channel { get; init; }

    /// <summary>From what the meter shows to the quantity, in SI units.</summary>
    internal abstract double Convert(double shown);
}

public sealed record VoltageInput : MeterInput
{
    [Positive, Description("The ratio of a divider in front of the meter: 10 for 10:1.")]
    public double Ratio { get; init; } = 1;

    internal override double Convert(double shown) => shown * Ratio;
}

public sealed record CurrentInput : MeterInput
{
    [Unit(QuantityKind.Resistance), Positive, Description("The shunt, or a current transducer's volts per ampere.")]
    public required double Shunt { get; init; }

    [Description("The meter reads positive while the pack discharges.")]
    public bool Reversed { get; init; }

    internal override double Convert(double shown) => (Reversed ? -shown : shown) / Shunt;
}

public enum ThermocoupleType
{
    K,
    J,
    T,
    E,
    N,
}

public sealed record ThermocoupleInput : MeterInput
{
    [Description("The thermocouple's type.")]
    public required ThermocoupleType Thermocouple { get; init; }

    internal override double Convert(double shown) => shown;
}

public sealed record HumidityInput : MeterInput
{
    /// <summary>A transmitter this far outside its span is broken or unplugged.</summary>
    private const double Slack = 0.05;

    [Unit(QuantityKind.Voltage), Description("The transmitter's output at 0 %; 0 V by default.")]
    public double Zero { get; init; }

    [Unit(QuantityKind.Voltage), Positive, Description("The transmitter's output at 100 %.")]
    public required double FullScale { get; init; }

    public override void Validate(DiagnosticList diagnostics)
    {
        if (Zero >= FullScale)
        {
            diagnostics.Error(PlaceOf(nameof(Zero)), "'zero' is not below 'full_scale'", "swap or mend them");
        }
    }

    internal override double Convert(double shown) =>
        (shown - Zero) / (FullScale - Zero) is >= -Slack and <= 1 + Slack and var fraction ? fraction : double.NaN;
}
