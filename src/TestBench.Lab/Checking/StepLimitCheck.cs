using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;
using TestBench.Procedures.Plans;

namespace TestBench.Lab.Checking;

/// <summary>Finds steps that ask for more than the pack's never-exceed limits without saying so.</summary>
internal sealed class StepLimitCheck(RunPlan plan, DiagnosticList diagnostics)
{
    public void Run()
    {
        foreach (var step in plan.Tests.SelectMany(test => test.Steps))
        {
            if (step.Action is PowerAction { Power: null } power)
            {
                var limit = power.IsCharge ? SafetyLimit.MaxChargeCurrent : SafetyLimit.MaxDischargeCurrent;
                Check(step, limit, power.Current.Fixed, Severity.Error);
            }

            // The air may be hotter than the pack ever gets.
            double?[] temperatures = step.Action switch
            {
                ChamberAction chamber => [chamber.Temperature?.Fixed],
                ClimateTableAction table => [.. table.Points.Select(point => point.Temperature)],
                _ => [],
            };
            Check(step, SafetyLimit.MaxTemperature, temperatures.Max(), Severity.Warning);
            Check(step, SafetyLimit.MinTemperature, temperatures.Min(), Severity.Warning);
        }
    }

    private void Check(Step step, SafetyLimit limit, double? asked, Severity severity)
    {
        if (asked is { } value
            && limit.Widest(limit.Of(plan.Pack), step.AndAncestors()) is var bound
            && limit.IsBeyond(value, bound))
        {
            var (key, kind) = (KeyNames.Of(limit.ToString()), limit.Kind());
            diagnostics.Add(new Diagnostic(
                severity,
                step.Place,
                $"this step asks for {new Quantity(value, kind)}, and the bench stops a run at a {limit.Subject()} of "
                    + new Quantity(bound, kind),
                $"ask for less or, if it is meant, add 'widen: {{ {key}: VALUE }}'"));
        }
    }
}
