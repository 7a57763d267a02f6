using TestBench.Core;
using TestBench.Core.Packs;
using TestBench.Core.Quantities;
using TestBench.Records.Logs;
using TestBench.Reports.Analysis;

namespace TestBench.Lab.Analysis;

/// <summary>The limits of a pack file that a log can be held against.</summary>
internal static class PackLimits
{
    private static readonly LocalText Voltage = new("pack voltage", "tegangan pak");
    private static readonly SegmentKind[] Flowing = [SegmentKind.Charge, SegmentKind.Discharge];

    public static IReadOnlyList<LogLimit> Of(Pack pack)
    {
        var limits = pack.Limits;
        LogLimit?[] all =
        [
            OnPackVoltage("max_voltage", SegmentKind.Charge, pack.MaxVoltage, pack.Cycling.ChargeVoltage * 1.005),
            OnPackVoltage("min_voltage", SegmentKind.Discharge, pack.MinVoltage, pack.Cycling.EmptyVoltage * 0.98),
            OnVoltage(
                "max_cell_voltage",
                new("highest cell", "sel tertinggi"),
                SegmentKind.Charge,
                limits.MaxCellVoltage,
                row => row.MaxCell),
            OnVoltage(
                "min_cell_voltage",
                new("lowest cell", "sel terendah"),
                SegmentKind.Discharge,
                limits.MinCellVoltage,
                row => row.MinCell),
            OnCurrent(
                "max_charge_current",
                new("charge current", "arus pengisian"),
                SegmentKind.Charge,
                limits.MaxChargeCurrent),
            OnCurrent(
                "max_discharge_current",
                new("discharge current", "arus pengosongan"),
                SegmentKind.Discharge,
                limits.MaxDischargeCurrent),
            OnTemperature(limits.MaxTemperature),
            OnSpread(limits.MaxCellSpread),
        ];
        return [.. all.OfType<LogLimit>()];
    }

    // A BMS may open well inside its limit, so any stop clearly past the end of a normal cycle is put down to it.
    private static LogLimit? OnPackVoltage(string name, SegmentKind towards, double? value, double pastNormal) =>
        OnVoltage(name, Voltage, towards, value, row => row.Voltage) is { } limit
            ? limit with { Reach = Math.Max(limit.Reach, -limit.Excess(pastNormal)) }
            : null;

    // An open pack's terminals show the charger's voltage or none, so voltages count only while current flows.
    private static LogLimit? OnVoltage(
        string name, LocalText title, SegmentKind towards, double? value, Func<LogRow, double> read) =>
        value is { } limit
            ? new(name, title, Dimension.Of(QuantityKind.Voltage), towards == SegmentKind.Charge, limit, read)
            {
                During = Flowing,
                Stops = [towards],
                Reach = limit * (towards == SegmentKind.Charge ? 0.005 : 0.01),
            }
            : null;

    // A current at its limit is ordinary use; only one well above it explains a stop.
    private static LogLimit OnCurrent(string name, LocalText title, SegmentKind during, double limit) =>
        new(name, title, Dimension.Of(QuantityKind.Current), IsUpper: true, limit, row => Math.Abs(row.Current))
        {
            During = [during],
            Stops = [during],
            Reach = -0.02 * limit,
        };

    private static LogLimit? OnTemperature(double? value) => value is { } limit
        ? new(
            "max_temperature",
            new("temperature", "suhu"),
            Dimension.Of(QuantityKind.Temperature),
            IsUpper: true,
            limit,
            row => row.Temperature)
        {
            During = Flowing,
            Stops = Flowing,
            Reach = 1,
        }
        : null;

    private static LogLimit? OnSpread(double? value) => value is { } limit
        ? new(
            "max_cell_spread",
            new("cell spread", "selisih sel"),
            Dimension.Of(QuantityKind.Voltage),
            IsUpper: true,
            limit,
            row => row.Spread)
        : null;
}
