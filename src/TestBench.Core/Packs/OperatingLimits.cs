using System.ComponentModel;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;

namespace TestBench.Core.Packs;

public sealed record OperatingLimits : Section
{
    [Unit(QuantityKind.Voltage), Positive, Description("The highest pack voltage; by default that of its cells.")]
    public double? MaxVoltage { get; init; }

    [Unit(QuantityKind.Voltage), Positive, Description("The lowest pack voltage; by default that of its cells.")]
    public double? MinVoltage { get; init; }

    [Unit(QuantityKind.Voltage), Positive, Description("The highest voltage of any cell.")]
    public double? MaxCellVoltage { get; init; }

    [Unit(QuantityKind.Voltage), Positive, Description("The lowest voltage of any cell.")]
    public double? MinCellVoltage { get; init; }

    [Unit(QuantityKind.Temperature), Description("The highest temperature at which current may flow.")]
    public double? MaxTemperature { get; init; }

    [Unit(QuantityKind.Current), Positive, Description("The largest charge current.")]
    public required double MaxChargeCurrent { get; init; }

    [Unit(QuantityKind.Current), Positive, Description("The largest discharge current.")]
    public required double MaxDischargeCurrent { get; init; }

    [Unit(QuantityKind.Voltage), Positive, Description("The largest difference between two cells.")]
    public double? MaxCellSpread { get; init; }

    [Unit(QuantityKind.Time), Positive, Description("How soon the BMS opens once a limit is passed.")]
    public double? ReactionTime { get; init; }

    [Unit(QuantityKind.Time), Positive, Description("How soon a short circuit is broken.")]
    public double? ShortCircuitTime { get; init; }
}

public enum PassiveDevice
{
    Fuse,
    Breaker,
}

public sealed record PassiveProtection : Section
{
    [Description("What the device is.")]
    public required PassiveDevice Kind { get; init; }

    [Unit(QuantityKind.Current), Positive, Description("Its rated current.")]
    public required double Rating { get; init; }
}
