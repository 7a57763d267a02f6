using TestBench.Core;
using TestBench.Core.Channels;
using TestBench.Core.Diagnostics;
using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Plans;

/// <summary>What a break in a run means for a step.</summary>
public enum GapPolicy
{
    /// <summary>The step starts again.</summary>
    Repeat,

    /// <summary>The step goes on, if the temperatures are as they were; the gap does not count as its time.</summary>
    Continue,
}

public enum GroupKind
{
    Sequence,

    /// <summary>A decision, the steps for yes, and perhaps the steps for no.</summary>
    Choice,

    /// <summary>Rounds, perhaps with a decision after each; yes leaves the loop.</summary>
    Loop,
}

/// <summary>A named condition that ends a step.</summary>
public sealed record EndCondition(string Name, Term Condition, string Text)
{
    /// <summary>The states of the current that it names, and so is prepared for.</summary>
    public IReadOnlyList<Flow> Flows { get; } =
        [.. Condition.WithAllParts().OfType<FlowIs>().SelectMany(term => new[] { term.First, term.Second }).Distinct()];

    public bool ReadsCurrent => Condition.WithAllParts().Contains(new Reading(Channel.Current));
}

/// <summary>One step of a test with its loops written out: an action, or a group of steps.</summary>
public sealed class Step
{
    internal Step(int index, Step? parent, string name, SourcePlace place)
    {
        (Index, Parent, Place) = (index, parent, place);
        Path = parent is null or { Path: "" } ? name : $"{parent.Path}/{name}";
        Depth = parent is null ? -1 : parent.Depth + 1;
        Scan = parent?.Scan ?? 1;
    }

    /// <summary>Its position among all the steps of its test.</summary>
    public int Index { get; }

    public Step? Parent { get; }

    /// <summary>Unique in its test; the record names steps by it.</summary>
    public string Path { get; }

    /// <summary>0 for a step written in the procedure itself.</summary>
    public int Depth { get; }

    public SourcePlace Place { get; }

    public LocalText Title { get; internal set; } = LocalText.Empty;

    /// <summary>Its author gave it its title, on the step or on the file that it uses.</summary>
    public bool HasOwnTitle { get; internal set; }

    /// <summary>Null for a group.</summary>
    public StepAction? Action { get; internal set; }

    public GroupKind Kind { get; internal set; }

    public IReadOnlyList<Step> Children => ChildList;

    /// <summary>The decision of a choice, or the first of a loop that may end early.</summary>
    public Step? Decision => ChildList.Find(child => child.Action is DecideAction);

    /// <summary>It only steers or wraps other steps, so its start tells a person nothing.</summary>
    public bool IsScaffolding => Parent is null
        || Parent.Kind == GroupKind.Choice
        || Action is DecideAction or StopAction
        || (Action is null && (Title.En == "" || Title == Parent.Title));

    /// <summary>A group that runs beside this action, and is cut off when the action ends.</summary>
    public Step? Alongside { get; internal set; }

    /// <summary>Seconds between scans.</summary>
    public double Scan { get; internal set; }

    public Term? Duration { get; internal set; }

    public Term? Timeout { get; internal set; }

    /// <summary>Seconds that its author expects it to take.</summary>
    internal double? Expected { get; set; }

    public IReadOnlyList<EndCondition> Until { get; internal set; } = [];

    public GapPolicy? OnGap { get; internal set; }

    /// <summary>The never-exceed limits that this step widens.</summary>
    public IReadOnlyDictionary<SafetyLimit, double> Widens { get; internal set; } =
        new Dictionary<SafetyLimit, double>();

    internal List<Step> ChildList { get; } = [];

    internal Dictionary<string, int> EndingCodes { get; } = [];

    /// <summary>Those worked out when this step ends, wherever they were written.</summary>
    internal List<Measure> Measures { get; } = [];

    internal List<Check> Checks { get; } = [];

    /// <summary>Checks of the steps around it that do not apply while it runs.</summary>
    internal HashSet<Check> Waives { get; } = [];

    internal string? Id { get; set; }

    /// <summary>A mistake in it has been reported, so what is asked of it is not reported again.</summary>
    internal bool IsFaulty { get; set; }

    /// <summary>Its place in the order in which steps end.</summary>
    internal int EndOrder { get; set; } = int.MaxValue;

    /// <summary>This step, then each group around it.</summary>
    public IEnumerable<Step> AndAncestors()
    {
        for (var step = this; step is not null; step = step.Parent)
        {
            yield return step;
        }
    }

    public IEnumerable<Step> AndDescendants() =>
        (Alongside is null ? Children : [Alongside]).SelectMany(child => child.AndDescendants()).Prepend(this);

    public override string ToString() => Path;
}
