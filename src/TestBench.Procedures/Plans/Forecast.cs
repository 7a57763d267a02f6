using TestBench.Core.Channels;
using TestBench.Core.Packs;
using TestBench.Core.Roles;
using TestBench.Procedures.Terms;
using TestBench.Procedures.Tracking;

namespace TestBench.Procedures.Plans;

/// <param name="Start">Seconds from the start of the run.</param>
/// <param name="Energy">Joules into the pack; below zero for a discharge.</param>
public sealed record ForecastStep(int Test, Step Step, double Start, double Seconds, double Energy);

/// <summary>How a run is likely to go with a sound pack that arrives half full. It is no part of a verdict.</summary>
public sealed class Forecast
{
    private const double UsualWait = 20 * 60;
    private const double UsualTaper = 20 * 60;
    private const double SecondsForPerson = 60;
    private const double UsualChamberRate = 5.0 / 60;
    private const int UsualRounds = 2;

    /// <summary>A century: however absurd the plan, its times fit a <see cref="TimeSpan"/>.</summary>
    private const double Horizon = 100 * 365 * 86_400.0;

    private readonly Pack pack;
    private readonly double room;
    private readonly List<ForecastStep> steps = [];
    private double time;
    private double soc = 0.5;
    private double temperature;

    public Forecast(RunPlan plan)
    {
        (pack, room) = (plan.Pack, plan.Standard.RoomTemperature);
        foreach (var (index, test) in plan.Tests.Index())
        {
            temperature = room;
            Walk(index, test.Root);
        }
    }

    /// <summary>The actions that are likely to run, in order.</summary>
    public IReadOnlyList<ForecastStep> Steps => steps;

    public TimeSpan Duration => Span(time);

    public TimeSpan Left(int test, Tracker tracker)
    {
        var reached = tracker.Running is [.., var last] ? last.Index : 0;
        return Span(steps.Sum(one =>
            one.Test != test ? (one.Test > test ? one.Seconds : 0)
            : tracker[one.Step].Status == StepStatus.Running ? Math.Max(one.Seconds - tracker.Elapsed(one.Step), 0)
            : one.Step.Index > reached ? one.Seconds
            : 0));
    }

    private static TimeSpan Span(double seconds) => TimeSpan.FromSeconds(Math.Min(seconds, Horizon));

    private static IEnumerable<Term> EndTerms(Step step) => step.Until.SelectMany(end => end.Condition.WithAllParts());

    private void Walk(int test, Step step)
    {
        if (step.Action is { } action)
        {
            var before = soc;
            var seconds = Math.Min(Seconds(step, action), step.Timeout?.Fixed ?? Horizon);
            var energy = (soc - before) * pack.Capacity * pack.NominalVoltage;
            steps.Add(new ForecastStep(test, step, time, seconds, energy));
            time = Math.Min(time + seconds, Horizon);
            return;
        }

        foreach (var child in Likely(step))
        {
            Walk(test, child);
        }
    }

    // A branch that stops the test is there for a pack that is not sound.
    private static IEnumerable<Step> Likely(Step group) => group.Kind switch
    {
        GroupKind.Choice => group.Children.Skip(1).Where(branch => !branch.Children.Any(AlwaysStops)).Take(1),
        GroupKind.Loop when group.Decision is not null =>
            group.Children.Where(child => child.Action is null).Take(UsualRounds),
        _ => group.Children,
    };

    private static bool AlwaysStops(Step step) => step.Action is StopAction { When.Fixed: 1 };

    private static double Wait(Step step) =>
        EndTerms(step).Select(term => term is Watched { Watch: Lasting lasting } ? lasting.Seconds : 0)
            .Append(UsualWait)
            .Max();

    private double Seconds(Step step, StepAction action)
    {
        var stated = step.Expected ?? step.Duration?.Fixed;
        return action switch
        {
            PowerAction power => Cycle(step, power, stated),
            ChamberAction chamber => stated ?? Climate(chamber),
            _ when stated is { } seconds => seconds,
            IdleAction => Wait(step),
            ClimateTableAction table => table.Points[^1].Time,
            AskAction or ShortAction or ShakeAction { Program: ShockProgram } => SecondsForPerson,
            _ => 0,
        };
    }

    private double Cycle(Step step, PowerAction power, double? stated)
    {
        var current = power.Power?.Fixed / pack.NominalVoltage ?? power.Current.Fixed ?? pack.Cycling.ChargeCurrent;
        var rate = (power.IsCharge ? current : -current) / pack.Capacity;
        var onSoc = EndTerms(step).OfType<Comparison>().FirstOrDefault(end => end.Left == new Reading(Channel.Soc));
        var target = Math.Clamp(onSoc?.Right.Fixed ?? (power.IsCharge ? 1 : 0), 0, 1);
        var toTarget = (target - soc) / rate is > 0 and var needed ? Math.Min(needed, Horizon) : 0;
        var seconds = stated ?? toTarget + (step.Until.Any(end => end.ReadsCurrent) ? UsualTaper : 0);
        soc = Math.Clamp(soc + rate * seconds, 0, 1);
        return seconds;
    }

    private double Climate(ChamberAction chamber)
    {
        var before = temperature;
        temperature = chamber.Temperature?.Fixed ?? room;
        return chamber.RampTime ?? Math.Abs(temperature - before) / (chamber.RampRate ?? UsualChamberRate);
    }
}
