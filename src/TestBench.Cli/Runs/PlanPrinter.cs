using TestBench.Core.Quantities;
using TestBench.Lab.Runs;

namespace TestBench.Cli.Runs;

/// <summary>A plan in plain words.</summary>
internal static class PlanPrinter
{
    private const int MostVisitsBeforeRun = 5;

    /// <summary>What a person should know before the run starts.</summary>
    public static void Notices(TextWriter output, Preparation run)
    {
        Summary(output, run);
        var visits = run.Facts?.IsSimulated == true ? [] : run.Visits;
        foreach (var visit in visits.Take(MostVisitsBeforeRun))
        {
            output.WriteLine($"A person is needed {When(visit.At)}: {visit.What}");
        }

        if (visits.Count > MostVisitsBeforeRun)
        {
            output.WriteLine($"... and {visits.Count - MostVisitsBeforeRun} more times; 'testbench check' lists them.");
        }
    }

    /// <summary>Every step and check, and then what the run comes to.</summary>
    public static void Whole(TextWriter output, Preparation run)
    {
        new StepListPrinter(output, run.Plan, run.Forecast).Print();
        Summary(output, run);
        var visits = run.Visits;
        output.WriteLine(visits.Count == 0 ? "No step needs a person." : "A person is needed:");
        foreach (var together in visits.GroupBy(visit => When(visit.At)))
        {
            output.WriteLine($"  {together.Key}: {string.Join("; ", together.Select(visit => visit.What).Distinct())}");
        }
    }

    private static void Summary(TextWriter output, Preparation run)
    {
        var (plan, forecast) = (run.Plan, run.Forecast);
        var charged = Energy(forecast.Steps.Sum(one => Math.Max(one.Energy, 0)));
        var drawn = Energy(forecast.Steps.Sum(one => Math.Max(-one.Energy, 0)));
        var onRig = run.Facts is { } rig ? $", on {rig.Name}" : "";
        output.WriteLine($"{plan.Title}: {plan.Pack.Title}, under {plan.Standard.Name}{onRig}");
        output.WriteLine($"About {Time(forecast.Duration)}; about {charged} charged and {drawn} discharged.");
        foreach (var widening in run.Widenings)
        {
            output.WriteLine($"Note: {widening}");
        }

        foreach (var note in run.RehearsalNotes)
        {
            output.WriteLine($"Note: {note}");
        }

        foreach (var deviation in run.Deviations(DateTimeOffset.UtcNow))
        {
            output.WriteLine($"Deviation: {deviation}");
        }
    }

    private static string When(TimeSpan time) => time == TimeSpan.Zero ? "at the start" : $"after about {Time(time)}";

    private static Quantity Time(TimeSpan time)
    {
        var unit = time.TotalSeconds switch { >= 36_000 => 3600, >= 3600 => 360, >= 120 => 60, _ => 1 };
        return new Quantity(Math.Round(time.TotalSeconds / unit) * unit, QuantityKind.Time);
    }

    /// <summary>An estimate is worth two digits.</summary>
    private static Quantity Energy(double joules)
    {
        var unit = 3600 * Math.Pow(10, Math.Max(Math.Floor(Math.Log10(joules / 3600)) - 1, 0));
        return new Quantity(Math.Round(joules / unit) * unit, QuantityKind.Energy);
    }
}
