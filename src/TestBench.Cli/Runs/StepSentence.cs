using TestBench.Core.Quantities;
using TestBench.Procedures.Plans;

namespace TestBench.Cli.Runs;

/// <summary>What an action does and how it ends, as one sentence.</summary>
internal static class StepSentence
{
    /// <returns>Null for bookkeeping, which a technician need not follow.</returns>
    public static string? Of(Step step)
    {
        if (Deed(step) is not { } deed)
        {
            return null;
        }

        // A shaker's programme says its own length.
        var duration = step.Action is ShakeAction ? null : step.Duration;
        var time = duration is null ? "" : $" for {Show(duration.Fixed, QuantityKind.Time)}";
        var words = new ConditionWords(step);
        var ends = string.Join(", or ", step.Until.Select(end => words.Of(end.Condition) ?? end.Text));
        var until = ends == "" ? "" : $"{(time == "" ? "" : " or")} until {ends}";
        var timeout = step.Timeout is { } most ? $" (at most {Show(most.Fixed, QuantityKind.Time)})" : "";
        return deed + time + until + timeout;
    }

    private static string? Deed(Step step) => step.Action switch
    {
        IdleAction => step.Duration is null or { Fixed: 0 } && step.Until.Count > 0 ? "wait" : "rest",
        PowerAction { IsCharge: true } charge =>
            $"charge at {Level(charge)} up to {Show(charge.Voltage.Fixed, QuantityKind.Voltage)}",
        PowerAction discharge => $"discharge at {Level(discharge)}",
        ShortAction => "short-circuit the pack, once the operator confirms it,",
        ChamberAction chamber => Chamber(chamber),
        ClimateTableAction table =>
            $"take the chamber through a table of {Show(table.Points[^1].Time, QuantityKind.Time)}",
        ShakeAction shake => shake.Program.Describe().En.TrimEnd('.'),
        AskAction ask => $"ask the operator \"{ask.Text}\"",
        AuxiliaryAction supply => $"switch the BMS's supply {(supply.IsOn ? "on" : "off")}",
        StopAction { When.Fixed: 1 or double.NaN } stop => $"stop the test: {stop.Reason}",
        _ => null,
    };

    private static string Level(PowerAction action) => action.Power is { } power
        ? Show(power.Fixed, QuantityKind.Power)
        : Show(action.Current.Fixed, QuantityKind.Current);

    private static string Chamber(ChamberAction chamber)
    {
        if (chamber.Temperature is not { } temperature)
        {
            return "let the air return to room temperature";
        }

        var target = Show(temperature.Fixed, QuantityKind.Temperature);
        var humidity = chamber.Humidity is { } wet ? $" and {Show(wet.Fixed, QuantityKind.Percent)} humidity" : "";
        var pace = chamber.RampTime is { } time ? $" in {Show(time, QuantityKind.Time)}"
            : chamber.RampRate is { } rate ? $" at {Show(rate, QuantityKind.TemperatureRate)}"
            : "";
        return $"{(chamber.IsRamp ? "ramp" : "set")} the chamber to {target}{humidity}{pace}";
    }

    private static string Show(double? value, QuantityKind kind) => value is { } known
        ? new Quantity(known, kind).ToString()
        : $"{DisplayUnits.Name(Dimension.Of(kind))} that is found during the run";
}
