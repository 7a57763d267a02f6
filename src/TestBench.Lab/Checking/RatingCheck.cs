using TestBench.Core.Diagnostics;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using TestBench.Procedures.Plans;

namespace TestBench.Lab.Checking;

/// <summary>Sees that what each step asks for lies within the rig's ratings and limits.</summary>
internal sealed class RatingCheck(RunPlan plan, RigFacts rig, DiagnosticList diagnostics)
{
    private readonly double topVoltage = plan.Pack.TopVoltage;

    public void Run()
    {
        var root = plan.Tests[0].Root;
        AtMost(
            root, "the pack reaches", topVoltage, rig.Ratings.MeterMaxVoltage, "the meter takes", QuantityKind.Voltage);
        AtMost(root, "the pack reaches", topVoltage, rig.Limits.MaxVoltage, "the rig allows", QuantityKind.Voltage);
        foreach (var step in plan.Tests.SelectMany(test => test.Steps))
        {
            switch (step.Action)
            {
                case PowerAction power:
                    Check(step, power, power.IsCharge ? rig.Ratings.Charger : rig.Ratings.Load);
                    break;
                case ChamberAction { Temperature: { } temperature } chamber:
                    CheckClimate(step, [temperature.Fixed], chamber.Humidity is not null);
                    break;
                case ClimateTableAction table:
                    CheckClimate(
                        step,
                        [.. table.Points.Select(point => point.Temperature)],
                        table.Points[0].Humidity is not null);
                    break;
                case ShakeAction shake:
                    AtMost(
                        step,
                        Needs(step),
                        shake.Program.Level,
                        rig.Ratings.ShakerMaxAcceleration,
                        "the shaker gives",
                        QuantityKind.Acceleration);
                    break;
            }
        }
    }

    private static string Needs(Step step) => $"the step \"{step.Title}\" needs";

    private void Check(Step step, PowerAction power, PowerRating? rating)
    {
        var (needs, pack) = (Needs(step), plan.Pack);
        var voltage = power.IsCharge ? power.Voltage.Fixed : pack.Cycling.ChargeVoltage;
        var current = power.Power is null ? power.Current.Fixed : power.Power.Fixed / pack.Cycling.EmptyVoltage;
        AtMost(step, needs, current, rig.Limits.MaxCurrent, "the rig allows", QuantityKind.Current);
        AtMost(step, needs, voltage, rig.Limits.MaxVoltage, "the rig allows", QuantityKind.Voltage);
        if (rating is null)
        {
            return;
        }

        var gives = $"the {new Quantity(rating.Voltage, QuantityKind.Voltage)}, "
            + $"{new Quantity(rating.Current, QuantityKind.Current)} "
            + (power.IsCharge ? "charger gives" : "load takes");
        var watts = power.Power?.Fixed ?? current * Math.Min(voltage ?? topVoltage, topVoltage);
        var multiple = new Quantity(current / pack.OneC ?? 0, QuantityKind.Number);
        AtMost(step, $"{needs} {multiple}C, which is", current, rating.Current, gives, QuantityKind.Current);
        AtMost(step, needs, voltage, rating.Voltage, gives, QuantityKind.Voltage);
        AtMost(step, needs, current > rating.Current ? null : watts, rating.Power, gives, QuantityKind.Power);
        AtLeast(
            step,
            needs,
            power.IsCharge ? null : pack.Cycling.EmptyVoltage,
            rating.MinVoltage,
            "the load works down to",
            QuantityKind.Voltage);
        if (power.Power is not null && !rating.HoldsPower)
        {
            diagnostics.Error(
                step.Place, $"{needs} constant power, which the load of '{rig.Name}' cannot hold", "use another rig");
        }
    }

    private void CheckClimate(Step step, double?[] temperatures, bool isHumid)
    {
        const QuantityKind Kind = QuantityKind.Temperature;
        var (needs, highest, lowest) = (Needs(step), temperatures.Max(), temperatures.Min());
        AtMost(step, needs, highest, rig.Ratings.ChamberMaxTemperature, "the chamber gives", Kind);
        AtMost(step, needs, highest, rig.Limits.MaxTemperature, "the rig allows", Kind);
        AtLeast(step, needs, lowest, rig.Ratings.ChamberMinTemperature, "the chamber goes down to", Kind);
        AtLeast(step, needs, lowest, rig.Limits.MinTemperature, "the rig allows down to", Kind);
        if (isHumid && !rig.ControlsHumidity)
        {
            diagnostics.Error(
                step.Place, $"{needs} humidity control, which the rig '{rig.Name}' lacks", "use another rig");
        }
    }

    private void AtMost(Step step, string needs, double? value, double? bound, string gives, QuantityKind kind) =>
        Refuse(value > bound + 1e-9 * bound, step, needs, value, $"{gives} at most", bound, kind);

    private void AtLeast(Step step, string needs, double? value, double? bound, string gives, QuantityKind kind) =>
        Refuse(value < bound, step, needs, value, $"{gives} only", bound, kind);

    private void Refuse(
        bool isBeyond, Step step, string needs, double? value, string gives, double? bound, QuantityKind kind)
    {
        if (isBeyond)
        {
            diagnostics.Error(
                step.Place,
                $"{needs} {new Quantity(value ?? 0, kind)}, "
                    + $"but on '{rig.Name}' {gives} {new Quantity(bound ?? 0, kind)}",
                "use another rig, or change the value with --set and accept the deviation");
        }
    }
}
