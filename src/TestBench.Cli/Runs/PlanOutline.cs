using TestBench.Procedures.Plans;

namespace TestBench.Cli.Runs;

/// <summary>A step as a person reads it, with the groups that only hold a file's structure taken out.</summary>
/// <param name="Title">Null if its author gave it none.</param>
/// <param name="Sentence">What it does, or when its parts run.</param>
internal sealed record PlanOutline(Step Step, string? Title, string? Sentence, IReadOnlyList<PlanOutline> Parts)
{
    /// <summary>Equal for two that do the same.</summary>
    public string Content { get; } = $"{Sentence}[{Contents(Parts)}]";

    public static List<PlanOutline> Inside(Step group) => [.. group.Children.SelectMany(Of)];

    private static string Contents(IEnumerable<PlanOutline> parts) =>
        string.Join('|', parts.Select(part => part.Content));

    private static List<PlanOutline> Of(Step step)
    {
        var title = step.HasOwnTitle ? step.Title.En : null;
        if (step.Action is null)
        {
            return step.Kind switch
            {
                GroupKind.Choice => Choice(step, title),
                GroupKind.Loop => Group(step, title, Loop(step)),
                _ => Group(step, title, Inside(step)),
            };
        }

        var beside = step.Alongside is { } side ? Group(side, "Meanwhile", Inside(side), keepsTitle: true) : [];
        return StepSentence.Of(step) is { } sentence ? [new(step, title, sentence, beside)] : [];
    }

    private static List<PlanOutline> Group(Step step, string? title, List<PlanOutline> parts, bool keepsTitle = false)
    {
        if (title is null || parts.Count == 0)
        {
            return parts;
        }

        // Around a single step, a group adds only its title; an action's own says more.
        return parts is [var only] && (!keepsTitle || only.Title is null)
            ? [only with { Title = only.Step.Action is null ? title : only.Title ?? title }]
            : [new(step, title, null, parts)];
    }

    private static List<PlanOutline> Choice(Step choice, string? title)
    {
        var (then, otherwise) = (choice.Children[1], choice.Children.ElementAtOrDefault(2));
        var condition = Question(choice.Children[0]);
        List<PlanOutline> branches = [new(then, title, $"only if {condition}", Unwrapped(Inside(then), title))];
        if (otherwise is not null)
        {
            branches.Add(new(otherwise, null, "otherwise", Inside(otherwise)));
        }

        return branches.TrueForAll(branch => branch.Parts.Count == 0) ? [] : branches;
    }

    private static List<PlanOutline> Unwrapped(List<PlanOutline> parts, string? title) =>
        parts is [{ Sentence: null } only] && only.Title == title ? [.. only.Parts] : parts;

    private static List<PlanOutline> Loop(Step loop)
    {
        var rounds = loop.Children.Where(child => child.Action is null).ToList();
        var outlines = rounds.ConvertAll(Inside);
        var decision = loop.Decision;
        var times = decision is null
            ? $"{rounds.Count} times"
            : $"up to {rounds.Count} times, until {Question(decision)}";
        if (outlines.Select(Contents).Distinct().Count() == 1)
        {
            return rounds.Count == 1 || outlines[0].Count == 0
                ? outlines[0]
                : [new(loop, null, times, Unwrapped(outlines[0], outlines[0][0].Title))];
        }

        var each = rounds.Zip(outlines, (round, parts) => Group(round, round.Title.En, parts)).SelectMany(one => one);
        return decision is null ? [.. each] : [new(loop, null, times, [.. each])];
    }

    private static string? Question(Step decision) => decision.Action is DecideAction decide
        ? new ConditionWords(decision).Of(decide.Condition) ?? decide.Text
        : null;
}
