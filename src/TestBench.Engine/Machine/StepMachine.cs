using Stateless;
using Stateless.Reflection;
using TestBench.Procedures.Plans;

namespace TestBench.Engine.Machine;

internal enum Trigger
{
    Begin,
    Done,
    Yes,
    No,
    Stop,
}

/// <summary>A group of steps as a state machine: each action is a state, named by its index in the plan.</summary>
internal sealed class StepMachine
{
    public const int NotBegun = -1;
    public const int Finished = -2;
    public const int Stopped = -3;

    private readonly TestPlan plan;
    private readonly Step top;
    private readonly Dictionary<Step, Step> nextSibling = [];
    private readonly StateMachine<int, Trigger> machine = new(NotBegun, FiringMode.Immediate);

    public StepMachine(TestPlan plan, Step top)
    {
        (this.plan, this.top) = (plan, top);
        var states = new List<Step>();
        Gather(top, states);
        machine.Configure(NotBegun).Permit(Trigger.Begin, Entry(top));
        foreach (var step in states)
        {
            var state = machine.Configure(step.Index).Permit(Trigger.Stop, Stopped);
            if (step is { Action: DecideAction, Parent: { } parent })
            {
                var (yes, no) = Branches(step, parent);
                state.Permit(Trigger.Yes, yes).Permit(Trigger.No, no);
            }
            else
            {
                state.Permit(Trigger.Done, After(step));
            }
        }
    }

    /// <summary>Null before the first step and after the last.</summary>
    public Step? Current => machine.State >= 0 ? plan.Steps[machine.State] : null;

    public StateMachineInfo Info => machine.GetInfo();

    public void Fire(Trigger trigger) => machine.Fire(trigger);

    /// <summary>Leaves the present step by the way in which it ended.</summary>
    public void Leave(string? ending) => Fire(
        Current?.Action is not DecideAction ? Trigger.Done : ending == Endings.Yes ? Trigger.Yes : Trigger.No);

    private static int Entry(Step step) => step.Children.Count == 0 ? step.Index : Entry(step.Children[0]);

    private void Gather(Step step, List<Step> states)
    {
        if (step.Children.Count == 0)
        {
            states.Add(step);
        }

        foreach (var (child, next) in step.Children.Zip(step.Children.Skip(1)))
        {
            nextSibling[child] = next;
        }

        foreach (var child in step.Children)
        {
            Gather(child, states);
        }
    }

    private (int Yes, int No) Branches(Step decision, Step parent) => parent.Kind == GroupKind.Loop
        ? (After(parent), After(decision))
        : (Entry(parent.Children[1]), parent.Children.Count > 2 ? Entry(parent.Children[2]) : After(parent));

    private int After(Step step) =>
        step == top || step.Parent is not { } parent ? Finished
        : parent.Kind != GroupKind.Choice && nextSibling.TryGetValue(step, out var next) ? Entry(next)
        : After(parent);
}
