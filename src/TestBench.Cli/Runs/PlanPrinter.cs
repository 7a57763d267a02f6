using TestBench.Core.Quantities;
using TestBench.Lab.Runs;
using TestBench.Procedures.Plans;

namespace TestBench.Cli.Runs;

/// <summary>A plan in plain words.</summary>
internal static class PlanPrinter
{
    private const int MostVisitsBeforeRun = 5;

    /// <summary>What a person should know before the run starts.</summary>
    public static void Notices(TextWriter output, Preparation run, int mostVisits = MostVisitsBeforeRun)
    {
        var (plan, forecast) = (run.Plan, run.Forecast);
        var (charged, drawn) = (forecast.Steps.Sum(one => Math.Max(one.Energy, 0)), -forecast.Steps.Sum(one => Math.Min(one.Energy, 0)));
        output.WriteLine($"{plan.Title}: {plan.Pack.Title}, under {plan.Standard.Name}{(run.Facts is { } rig ? $", on {rig.Name}" : "")}");
        output.WriteLine(
            $"About {Time(forecast.Duration.TotalSeconds)}; about {Energy(charged)} charged and {Energy(drawn)} discharged.");
        output.Write(string.Concat(run.Widenings.Select(widening => $"Note: {widening}\n")));
        output.Write(string.Concat(run.Deviations(DateTimeOffset.UtcNow).Select(deviation => $"Deviation: {deviation}\n")));
        var visits = run.Facts?.IsSimulated == true && mostVisits == MostVisitsBeforeRun ? [] : run.Visits;
        foreach (var visit in visits.Take(mostVisits))
        {
            output.WriteLine($"A person is needed after about {Time(visit.At.TotalSeconds)}: {visit.What}");
        }

        output.Write(visits.Count > mostVisits ? $"... and {visits.Count - mostVisits} more times; 'testbench check' lists them.\n" : "");
    }

    public static void Steps(TextWriter output, Preparation run)
    {
        var starts = run.Forecast.Steps.ToDictionary(one => one.Step, one => one.Start);
        foreach (var test in run.Plan.Tests)
        {
            output.WriteLine();
            Print(output, test.Root, starts);
            foreach (var check in test.Checks.DistinctBy(check => check.Id).OrderBy(check => !check.IsCriterion))
            {
                output.WriteLine($"{"",10}  {(check.IsCriterion ? "Criterion" : "Condition")} {check.Id}: {check.Title}");
            }
        }

        output.WriteLine();
    }

    private static void Print(TextWriter output, Step step, Dictionary<Step, double> starts)
    {
        if (step is { Action: DecideAction, Parent.Kind: GroupKind.Choice } or { Action: StopAction { When.Fixed: 0 } })
        {
            return;
        }

        var at = starts.TryGetValue(step, out var start) ? ProgressView.Clock(TimeSpan.FromSeconds(start)) : "";
        var detail = string.Join("; ", Details(step).OfType<string>());
        output.WriteLine($"{at,10}  {new string(' ', 2 * (step.Depth + 1))}{step.Title}{(detail == "" ? "" : $" ({detail})")}");
        foreach (var child in step.Alongside is { } side ? [side] : step.Children)
        {
            Print(output, child, starts);
        }
    }

    private static IEnumerable<string?> Details(Step step)
    {
        if (step.Action is PowerAction power)
        {
            var level = power.Power is null ? Show(power.Current.Fixed, QuantityKind.Current) : Show(power.Power.Fixed, QuantityKind.Power);
            yield return power.IsCharge ? $"charge at {level} up to {Show(power.Voltage.Fixed, QuantityKind.Voltage)}" : $"discharge at {level}";
        }

        yield return step.Action switch
        {
            ShakeAction shake => shake.Program.Describe().En,
            ChamberAction { Temperature: { } temperature } => $"chamber at {Show(temperature.Fixed, QuantityKind.Temperature)}",
            ClimateTableAction table => $"a table of {Time(table.Points[^1].Time)}",
            DecideAction => "if so, leave the loop",
            _ => null,
        };
        yield return step.Duration is { } duration ? $"for {Show(duration.Fixed, QuantityKind.Time)}" : null;
        yield return step.Until.Count > 0 ? $"until {string.Join(", or ", step.Until.Select(end => end.Text))}" : null;
        yield return step.Timeout is { } timeout ? $"at most {Show(timeout.Fixed, QuantityKind.Time)}" : null;
    }

    private static string Show(double? value, QuantityKind kind) =>
        value is { } known ? new Quantity(known, kind).ToString() : "a value found during the run";

    private static string Time(double seconds) => Show(Math.Round(seconds / Rounding(seconds)) * Rounding(seconds), QuantityKind.Time);

    private static double Rounding(double seconds) => seconds switch { >= 36_000 => 3600, >= 3600 => 360, >= 120 => 60, _ => 1 };

    private static string Energy(double joules) => Show(Math.Round(joules / 3600) * 3600, QuantityKind.Energy);
}
