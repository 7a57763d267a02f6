using TestBench.Core;
using TestBench.Engine.Activities;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Tracking;

namespace TestBench.Engine.Machine;

/// <summary>
/// Takes a group of steps through its machine. It passes over the steps that the tracker has seen end, so a runner that
/// is made after a gap comes to where the last one left off.
/// </summary>
internal sealed class StepRunner
{
    private readonly Stage stage;
    private readonly Step top;
    private readonly StepMachine machine;
    private Step? step;
    private Activity? activity;
    private StepRunner? side;

    public StepRunner(Stage stage, Step top)
    {
        (this.stage, this.top) = (stage, top);
        machine = new StepMachine(stage.Tracker.Plan, top);
        machine.Fire(Trigger.Begin);
        step = machine.Current;
    }

    public bool IsOver => step is null;

    /// <summary>The ending that stopped the group before its end, if one did.</summary>
    public StepEnd? Stop { get; private set; }

    public Step? Current => step;

    /// <summary>Seconds until the next scan is due.</summary>
    public double NextScan => Math.Min(activity?.NextScan ?? 1, side?.NextScan ?? 1);

    /// <summary>Goes through as many steps as can end at this scan.</summary>
    public void Advance()
    {
        while (step is { } current)
        {
            if (activity is null && stage.Tracker[current] is { Status: StepStatus.Ended } past)
            {
                Leave(
                    current,
                    new StepEnd(past.Ending ?? Endings.Done) { Problem = past.WasCut ? LocalText.Empty : null });
                continue;
            }

            activity ??= Enter(current);
            if ((activity.Poll() ?? AdvanceSide(current, activity)) is not { } end)
            {
                return;
            }

            End(current, end);
        }
    }

    /// <summary>Stops what the steps have the bench do, but leaves them unended.</summary>
    public void Suspend()
    {
        activity?.Release();
        side?.Suspend();
        (activity, side) = (null, null);
    }

    /// <summary>Ends the present step, and the groups around it, before their time.</summary>
    public void Cut(StepEnd end)
    {
        if (step is { } current)
        {
            End(current, end);
        }
    }

    private Activity Enter(Step next)
    {
        foreach (var pending in Within(next).Reverse().Where(one => stage.Tracker[one].Status == StepStatus.Pending))
        {
            stage.Start(pending);
        }

        return Activity.Begin(next, stage);
    }

    private StepEnd? AdvanceSide(Step current, Activity main)
    {
        if (current.Alongside is { } group && (side is not null || !main.IsWaiting))
        {
            (side ??= new StepRunner(stage, group)).Advance();
        }

        return side?.Stop is { } stop ? stop with { Name = Endings.Stopped } : null;
    }

    private void End(Step current, StepEnd end)
    {
        activity?.Release();
        side?.Cut(StepEnd.CutOff);
        (activity, side) = (null, null);
        stage.End(current, end);
        Leave(current, end);
    }

    private void Leave(Step left, StepEnd end)
    {
        if (end.IsCut)
        {
            machine.Fire(Trigger.Stop);
            Stop = end with { Step = end.Step ?? left };
        }
        else
        {
            machine.Leave(end.Name);
        }

        step = machine.Current;
        var groupEnd = end.IsCut ? StepEnd.CutOff : new StepEnd(Endings.Done);
        foreach (var group in Within(left).Skip(1).TakeWhile(group => step?.AndAncestors().Contains(group) != true))
        {
            stage.End(group, groupEnd);
        }
    }

    private IEnumerable<Step> Within(Step inner) => inner.AndAncestors().TakeWhile(one => one != top.Parent);
}
