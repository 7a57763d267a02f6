using TestBench.Core;
using TestBench.Core.Packs;
using TestBench.Core.Quantities;

namespace TestBench.Procedures.Plans;

/// <summary>The never-exceed limits, named as in a pack file.</summary>
public enum SafetyLimit
{
    MaxVoltage,
    MinVoltage,
    MaxCellVoltage,
    MinCellVoltage,
    MaxChargeCurrent,
    MaxDischargeCurrent,
    MaxTemperature,
    MinTemperature,
    MaxTemperatureRise,
}

public static class SafetyLimits
{
    public static bool IsLower(this SafetyLimit limit) =>
        limit is SafetyLimit.MinVoltage or SafetyLimit.MinCellVoltage or SafetyLimit.MinTemperature;

    public static bool IsBeyond(this SafetyLimit limit, double value, double bound) =>
        limit.IsLower() ? value < bound : value > bound;

    public static double Of(this SafetyLimit limit, Pack pack)
    {
        var never = NeverExceedLimits.Of(pack);
        return limit switch
        {
            SafetyLimit.MaxVoltage => never.MaxVoltage,
            SafetyLimit.MinVoltage => never.MinVoltage,
            SafetyLimit.MaxCellVoltage => never.MaxCellVoltage,
            SafetyLimit.MinCellVoltage => never.MinCellVoltage,
            SafetyLimit.MaxChargeCurrent => never.MaxChargeCurrent,
            SafetyLimit.MaxDischargeCurrent => never.MaxDischargeCurrent,
            SafetyLimit.MaxTemperature => never.MaxTemperature,
            SafetyLimit.MinTemperature => never.MinTemperature,
            _ => never.MaxTemperatureRise,
        } ?? throw new InvalidOperationException($"{limit} has no default.");
    }

    /// <summary>The widest of a bound and of what some steps make of it.</summary>
    public static double Widest(this SafetyLimit limit, double bound, IEnumerable<Step> steps) => steps
        .Select(step => step.Widens.GetValueOrDefault(limit, bound))
        .Aggregate(bound, (widest, next) => limit.IsBeyond(next, widest) ? next : widest);

    public static QuantityKind Kind(this SafetyLimit limit) => limit switch
    {
        <= SafetyLimit.MinCellVoltage => QuantityKind.Voltage,
        <= SafetyLimit.MaxDischargeCurrent => QuantityKind.Current,
        <= SafetyLimit.MinTemperature => QuantityKind.Temperature,
        _ => QuantityKind.TemperatureRate,
    };

    /// <summary>What the limit bounds.</summary>
    public static LocalText Subject(this SafetyLimit limit) => limit switch
    {
        <= SafetyLimit.MinVoltage => new("pack voltage", "tegangan pak"),
        <= SafetyLimit.MinCellVoltage => new("cell voltage", "tegangan sel"),
        SafetyLimit.MaxChargeCurrent => new("charge current", "arus pengisian"),
        SafetyLimit.MaxDischargeCurrent => new("discharge current", "arus pengosongan"),
        <= SafetyLimit.MinTemperature => new("pack temperature", "suhu pak"),
        _ => new("rise of pack temperature", "kenaikan suhu pak"),
    };
}
