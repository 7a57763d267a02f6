using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;

namespace TestBench.Core.Packs;

/// <summary>Refuses a pack's figures where they contradict each other or its chemistry.</summary>
internal sealed class PackConsistency(Pack pack, DiagnosticList diagnostics)
{
    private const double HottestLimit = 90;
    private const double SlowestReaction = 60;

    /// <summary>How far beyond any maker's limit a lab may let the bench go.</summary>
    private const double WidestNeverExceed = 1.25;

    private const double Rounding = 1 + 1e-9;

    private readonly CellRange cell = CellRange.Of(pack.Chemistry);

    public void Check()
    {
        CheckRecipe(pack.Cycling, pack.Limits);
        CheckLimits(pack.Limits);
        CheckNeverExceed(pack.NeverExceed, pack.Limits);
    }

    private void CheckRecipe(CyclingRecipe recipe, OperatingLimits limits)
    {
        Order(recipe, recipe.EmptyVoltage, recipe.ChargeVoltage, "empty_voltage", "charge_voltage");
        Order(recipe, recipe.ChargeVoltage, pack.MaxVoltage, "charge_voltage", "the upper voltage limit");
        Order(recipe, pack.MinVoltage, recipe.EmptyVoltage, "the lower voltage limit", "empty_voltage");
        Order(recipe, recipe.EndCurrent, recipe.ChargeCurrent, "end_current", "charge_current");
        Order(recipe, recipe.ChargeCurrent, limits.MaxChargeCurrent, "charge_current", "max_charge_current");
        Order(
            recipe, recipe.DischargeCurrent, limits.MaxDischargeCurrent, "discharge_current", "max_discharge_current");
        OfCell(recipe, nameof(recipe.ChargeVoltage), recipe.ChargeVoltage / pack.CellsInSeries, cell.HighestCharge);
        OfCell(recipe, nameof(recipe.EmptyVoltage), recipe.EmptyVoltage / pack.CellsInSeries);
    }

    private void CheckLimits(OperatingLimits limits)
    {
        OfCell(limits, nameof(limits.MaxVoltage), limits.MaxVoltage / pack.CellsInSeries);
        OfCell(limits, nameof(limits.MinVoltage), limits.MinVoltage / pack.CellsInSeries);
        OfCell(limits, nameof(limits.MaxCellVoltage), limits.MaxCellVoltage);
        OfCell(limits, nameof(limits.MinCellVoltage), limits.MinCellVoltage);
        if (limits.MaxTemperature > HottestLimit)
        {
            diagnostics.Error(
                limits.PlaceOf(nameof(limits.MaxTemperature)),
                $"no cell may run above {new Quantity(HottestLimit, QuantityKind.Temperature)}",
                "copy the limit from the data sheet, in °C");
        }

        if (limits.ReactionTime > SlowestReaction)
        {
            diagnostics.Warning(
                limits.PlaceOf(nameof(limits.ReactionTime)),
                "the fault tests would let the pack stay beyond its limits for this long",
                "check the value and its unit: most protections open within seconds");
        }
    }

    private void CheckNeverExceed(NeverExceedLimits never, OperatingLimits limits)
    {
        Order(never, pack.MaxVoltage, never.MaxVoltage, "the upper voltage limit", "never_exceed.max_voltage");
        Order(never, never.MinVoltage, pack.MinVoltage, "never_exceed.min_voltage", "the lower voltage limit");
        Order(never, limits.MaxTemperature, never.MaxTemperature, "max_temperature", "its never_exceed");
        var highest = cell.Highest * WidestNeverExceed;
        OfCell(never, nameof(never.MaxVoltage), never.MaxVoltage / pack.CellsInSeries, highest);
        OfCell(never, nameof(never.MaxCellVoltage), never.MaxCellVoltage, highest);
    }

    private void Order(Section section, double? low, double? high, string lowName, string highName)
    {
        if (low > high * Rounding)
        {
            diagnostics.Error(section.Place, $"{lowName} is above {highName}", "check both values and their units");
        }
    }

    private void OfCell(Section section, string key, double? volts, double? highest = null)
    {
        static Quantity Volts(double value) => new(value, QuantityKind.Voltage);

        var top = highest ?? cell.Highest;
        if (volts is { } value && (value > top * Rounding || value * Rounding < cell.Lowest))
        {
            diagnostics.Error(
                section.PlaceOf(key),
                $"this is {Volts(value)} a cell, and a cell of this chemistry takes "
                    + $"{Volts(cell.Lowest)} to {Volts(top)}",
                "check the value, 'chemistry' and 'cells_in_series'");
        }
    }
}
