using System.Globalization;
using System.Text;
using TestBench.Procedures.Plans;

namespace TestBench.Engine.Machine;

/// <summary>Draws the state machines of a plan as a Mermaid state diagram.</summary>
public sealed class MermaidGraph
{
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
            var to = index + 1 < plan.Tests.Count ? $"t{index + 1}_done" : "safe_state";
            graph.Draw(test, test.Root, $"t{index + 1}", from, to);
            from = to;
        }

        return $"stateDiagram-v2\n{graph.states}    state \"Safe state\" as safe_state\n{graph.edges}    safe_state --> [*]\n";
    }

    // Users' text must not end a label or start markup.
    private static string Escape(string text) => string.Concat(text.Select(letter =>
        char.IsControl(letter) ? " " : "\"#;:<>{}[]%&`\\".Contains(letter, StringComparison.Ordinal) ? $"#{(int)letter};" : $"{letter}"));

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
            var index = (int)state.UnderlyingState;
            foreach (var transition in state.FixedTransitions)
            {
                var (trigger, next) = ((Trigger)transition.Trigger.UnderlyingTrigger, (int)transition.DestinationState.UnderlyingState);
                var label = index >= 0 ? Label(test.Steps[index], trigger) : top == test.Root ? "" : "alongside";
                if (trigger != Trigger.Stop && (next >= 0 ? $"{prefix}_{next}" : to) is { } target)
                {
                    var source = index >= 0 ? $"{prefix}_{index}" : from;
                    edges.Append(CultureInfo.InvariantCulture, $"    {source} --> {target}{(label == "" ? "" : " : " + Escape(label))}\n");
                }
            }

            if (index >= 0 && test.Steps[index].Alongside is { } side)
            {
                Draw(test, side, prefix, $"{prefix}_{index}", to: null);
            }
        }
    }

    private void Declare(Step step, string prefix, int depth)
    {
        var indent = new string(' ', 4 * depth);
        var opening = step.Children.Count > 0 ? " {" : "";
        states.Append(CultureInfo.InvariantCulture, $"{indent}state \"{Escape(step.Title.En)}\" as {prefix}_{step.Index}{opening}\n");
        foreach (var child in step.Children)
        {
            Declare(child, prefix, depth + 1);
        }

        states.Append(step.Children.Count > 0 ? $"{indent}}}\n" : "");
    }
}
