using System.ComponentModel;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;

namespace TestBench.Simulation.Behaviours;

public sealed record BenchBehaviour : Section
{
    [Unit(QuantityKind.Temperature), Description("The room, where everything starts; by default 25 °C.")]
    public double RoomTemperature { get; init; } = 25;

    [Unit(QuantityKind.Temperature), Description("The chamber gets no colder than this.")]
    public double? ChamberColdest { get; init; }

    [Description("The chamber gets no hotter than this: a temperature, or kelvin from the pack's temperature limit.")]
    public Scalar? ChamberHottest { get; init; }

    [Description("The charger gets no higher than this: a voltage, or a percentage of the pack's charge voltage.")]
    public Scalar? ChargerMaxVoltage { get; init; }

    [Description("Whether the charger switches itself off just before the BMS would open on voltage or current.")]
    public bool ChargerStopsBeforeBms { get; init; }

    [Description("Whether the load does so.")]
    public bool LoadStopsBeforeBms { get; init; }

    [Description("Whether a power lead comes off at that moment. It stays off until the pack is plugged in again.")]
    public bool LeadComesOffBeforeBms { get; init; }

    [Description("The shorting path: a resistance, or a percentage of what the vehicle class allows; by default 60 %.")]
    public Scalar? ShortResistance { get; init; }

    [Unit(QuantityKind.Time), Positive, Description("The oscilloscope samples no faster than this.")]
    public double? CaptureInterval { get; init; }

    [Unit(QuantityKind.Percent), Description("The shaker aborts this far into its programme and will not restart.")]
    public double? ShakerAbortsAt { get; init; }

    [Description("The BMS's adapter is gone from here on: a time, or a percentage of the run's expected length.")]
    public Scalar? AdapterLostAt { get; init; }

    [Description("How many readings of each instrument time out.")]
    public int LateReplies { get; init; }

    [Description("The errors of the reference meter.")]
    public SensorsBehaviour Meter { get; init; } = new();

    public override void Validate(DiagnosticList diagnostics)
    {
        var check = new RangeChecks(this, diagnostics);
        check.Temperature(RoomTemperature, nameof(RoomTemperature));
        check.Temperature(ChamberColdest, nameof(ChamberColdest));
        check.Percent(ShakerAbortsAt, nameof(ShakerAbortsAt));
        check.NotNegative(LateReplies, nameof(LateReplies));
    }
}
