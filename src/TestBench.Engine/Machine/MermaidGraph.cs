using System.Text;
using TestBench.Procedures.Plans;

namespace TestBench.Engine.Machine;

/// <summary>Draws the state machines of a plan as a Mermaid state diagram.</summary>
public sealed class MermaidGraph
{
    private const string SafeState = "safe_state";

    private readonly StringBuilder states = new();
    private readonly StringBuilder edges = new();

    private MermaidGraph()
    {
    }

    /// <summary>From every state there is also a way to the safe state; those are left out.</summary>
    public static string Of(RunPlan plan)
    {
        var graph = new MermaidGraph();
        var from = "[*]";
        foreach (var (index, test) in plan.Tests.Index())
        {
            var (prefix, isLast) = ($"t{index + 1}", index + 1 == plan.Tests.Count);
            var to = isLast ? SafeState : $"{prefix}_done";
            graph.Draw(test, test.Root, prefix, from, to);
            graph.AddState(1, isLast ? "Safe state" : "Next test", to);
            from = to;
        }

        graph.AddEdge(SafeState, "[*]", "");
        return $"stateDiagram-v2\n{graph.states}{graph.edges}";
    }

    // Users' text must not end a label, start markup or be taken for a "direction" statement.
    private static string Escape(string text) => string.Concat(text.Select(Escape))
        .Replace("irection", "irectio#110;", StringComparison.OrdinalIgnoreCase);

    private static string Escape(char letter) =>
        char.IsControl(letter) ? " "
        : "\"#;:<>{}[]%&`\\".Contains(letter, StringComparison.Ordinal) ? $"#{(int)letter};"
        : letter.ToString();

    private static string Label(Step step, Trigger trigger) => trigger switch
    {
        Trigger.Yes => Endings.Yes,
        Trigger.No => Endings.No,
        _ => string.Join(" / ", step.Until.Select(end => end.Name).Where(name => name != Endings.Done)),
    };

    private void Draw(TestPlan test, Step top, string prefix, string from, string? to)
    {
        Declare(top, prefix, depth: 1);
        foreach (var state in new StepMachine(test, top).Info.States)
        {
            var step = state.UnderlyingState is int index and >= 0 ? test.Steps[index] : null;
            var source = step is null ? from : $"{prefix}_{step.Index}";
            foreach (var transition in state.FixedTransitions)
            {
                var trigger = (Trigger)transition.Trigger.UnderlyingTrigger;
                var target = transition.DestinationState.UnderlyingState is int next and >= 0 ? $"{prefix}_{next}" : to;
                var label = step is not null ? Label(step, trigger) : top == test.Root ? "" : "alongside";
                if (trigger != Trigger.Stop && target is not null)
                {
                    AddEdge(source, target, label);
                }
            }

            if (step?.Alongside is { } side)
            {
                Draw(test, side, prefix, source, to: null);
            }
        }
    }

    private void Declare(Step step, string prefix, int depth)
    {
        var (name, isGroup) = ($"{prefix}_{step.Index}", step.Children.Count > 0);
        AddState(depth, string.IsNullOrWhiteSpace(step.Title.En) ? name : step.Title.En, isGroup ? name + " {" : name);
        foreach (var child in step.Children)
        {
            Declare(child, prefix, depth + 1);
        }

        if (isGroup)
        {
            states.Append(' ', 4 * depth).Append("}\n");
        }
    }

    private void AddState(int depth, string title, string name) =>
        states.Append(' ', 4 * depth).Append("state \"" + Escape(title) + "\" as " + name + "\n");

    private void AddEdge(string from, string to, string label) =>
        edges.Append("    " + from + " --> " + to + (label == "" ? "" : " : " + Escape(label)) + "\n");
}
