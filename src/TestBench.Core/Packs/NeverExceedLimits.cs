using System.ComponentModel;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;

namespace TestBench.Core.Packs;

/// <summary>The limits at which the bench stops a run.</summary>
public sealed record NeverExceedLimits : Section
{
    [Unit(QuantityKind.Voltage)]
    [Description("By default 6 % above the upper limit or, without one, the charge voltage.")]
    public double? MaxVoltage { get; init; }

    [Unit(QuantityKind.Voltage)]
    [Description("By default 20 % below the lower limit or, without one, the empty voltage.")]
    public double? MinVoltage { get; init; }

    [Unit(QuantityKind.Voltage), Description("By default 8 % above a cell's share of the upper limit.")]
    public double? MaxCellVoltage { get; init; }

    [Unit(QuantityKind.Voltage), Description("By default 30 % below a cell's share of the lower limit.")]
    public double? MinCellVoltage { get; init; }

    [Unit(QuantityKind.Current), Positive, Description("By default 25 % above the largest charge current.")]
    public double? MaxChargeCurrent { get; init; }

    [Unit(QuantityKind.Current), Positive, Description("By default 25 % above the largest discharge current.")]
    public double? MaxDischargeCurrent { get; init; }

    [Unit(QuantityKind.Temperature), Description("By default 15 K above the temperature limit, or 60 °C without one.")]
    public double? MaxTemperature { get; init; }

    [Unit(QuantityKind.Temperature), Description("By default -20 °C.")]
    public double? MinTemperature { get; init; }

    [Unit(QuantityKind.TemperatureRate), Positive]
    [Description("The fastest rise, taken over 30 s; by default 10 K/min.")]
    public double? MaxTemperatureRise { get; init; }

    /// <summary>The pack's own values, with the default in place of each that it leaves out.</summary>
    public static NeverExceedLimits Of(Pack pack)
    {
        var (given, limits) = (pack.NeverExceed, pack.Limits);
        var top = pack.TopVoltage;
        var bottom = pack.MinVoltage ?? pack.Cycling.EmptyVoltage;
        return new NeverExceedLimits
        {
            MaxVoltage = given.MaxVoltage ?? top * 1.06,
            MinVoltage = given.MinVoltage ?? bottom * 0.8,
            MaxCellVoltage = given.MaxCellVoltage ?? (limits.MaxCellVoltage ?? top / pack.CellsInSeries) * 1.08,
            MinCellVoltage = given.MinCellVoltage ?? (limits.MinCellVoltage ?? bottom / pack.CellsInSeries) * 0.7,
            MaxChargeCurrent = given.MaxChargeCurrent ?? limits.MaxChargeCurrent * 1.25,
            MaxDischargeCurrent = given.MaxDischargeCurrent ?? limits.MaxDischargeCurrent * 1.25,
            MaxTemperature = given.MaxTemperature ?? limits.MaxTemperature + 15 ?? 60,
            MinTemperature = given.MinTemperature ?? -20,
            MaxTemperatureRise = given.MaxTemperatureRise ?? 10.0 / 60,
        };
    }
}
