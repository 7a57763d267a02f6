using System.Globalization;
using TestBench.Core;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Core.Quantities;
using TestBench.Procedures.Expressions;
using TestBench.Procedures.Files;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Compilation;

/// <summary>Writes out the rounds of <c>repeat</c> and <c>for_each</c>.</summary>
internal sealed class Loops(Site site, StepSection section, Step loop)
{
    private readonly List<(Step Round, Binding Binding)> rounds = [];

    /// <returns>The ids of the steps in a round, each standing for all rounds, and <c>rounds</c>.</returns>
    public Dictionary<string, Binding> Compile()
    {
        loop.Kind = GroupKind.Loop;
        var (variable, items) = Items();
        var count = items?.Count ?? (section.Repeat is { } written ? site.Count(written) : null) ?? 1;
        if (count > InputLimits.ExpandedSteps)
        {
            throw TestBuilder.TooManySteps(section.Place);
        }

        loop.Title = section.Until is null
            ? new LocalText($"{count} rounds", $"{count} putaran")
            : new LocalText($"Up to {count} rounds", $"Paling banyak {count} putaran");
        var errors = site.Diagnostics.ErrorsReported;
        for (var index = 0; index < count && (index == 0 || site.Diagnostics.ErrorsReported == errors); index++)
        {
            var inner = site.Inner();
            if (variable is not null)
            {
                var item = items?[index] ?? (Binding)new BrokenBinding();
                inner.Define(variable, section.PlaceOf(nameof(section.ForEach)), item);
            }

            // A row or a map has no one value to show in the round's title.
            var isShown = items?[index].Node is Scalar || (items?[index].Node as MapNode)?["en"] is not null;
            CompileRound(inner, index + 1, count, isShown ? variable : null);
        }

        return Members();
    }

    private (string? Variable, IReadOnlyList<WrittenBinding>? Items) Items()
    {
        if (section.ForEach is null)
        {
            return (null, null);
        }

        var (variable, list) = section.ForEach.FirstOrDefault();
        var items = section.ForEach.Count == 1 ? site.List(list) : [];
        if (items is [])
        {
            site.Diagnostics.Error(
                section.PlaceOf(nameof(section.ForEach)),
                "'for_each' takes one name with a list that is not empty",
                "write it like 'for_each: { level: [1 A, 2 A] }'");
        }

        return (variable, items is [] ? null : items);
    }

    private void CompileRound(Site inner, int number, int count, string? shown)
    {
        var name = number.ToString(CultureInfo.InvariantCulture);
        var round = site.Test.NewChild(loop, name, section.Place);
        inner.Scope.Define("round", new ValueBinding(Typed.Of(number, QuantityKind.Number)));
        inner.Scope.Define(
            NameCompiler.Previous,
            rounds is [.., var last] ? last.Binding : new AbsentBinding(() => new LazyBinding([], inner.Scope.Find)));
        round.Title = new LocalText($"Round {number} of {count}", $"Putaran {number} dari {count}");
        var names = StepCompiler.CompileGroup(inner, section.Steps ?? [], round);
        if (shown is not null && inner.Text(new LocalText($"{{{shown}}}"), section.Place) is var item
            && !item.En.Contains(shown, StringComparison.Ordinal))
        {
            round.Title = LocalText.Join(": ", [round.Title, item]);
        }

        rounds.Add((round, new GroupBinding(names)));
        if (Until(inner) is var (written, condition) && number < count)
        {
            // Until something is known, such as the round before the first, the loop goes on.
            Choices.AddDecision(site, loop, $"until-{name}", new Fallback(condition, Constant.Of(false)), written);
        }
    }

    private (Scalar Written, Term Condition)? Until(Site inner)
    {
        if (section.Until is { } node and not Scalar)
        {
            site.Diagnostics.Error(node.Place, "a loop's 'until' is one condition", "join several with 'or'");
        }

        if (section.Until is not Scalar written || inner.Condition(written) is not { } typed)
        {
            return null;
        }

        if (typed.Missing != NameCompiler.Previous)
        {
            site.WarnIfNeverKnown(written, typed, "this never ends the loop");
        }

        return (written, typed.Term);
    }

    private Dictionary<string, Binding> Members()
    {
        var all = new RoundsBinding(loop, rounds);
        Term one = Constant.Of(true);
        var count = new Gathered(loop, Gathering.Count, [.. rounds.Select(round => (round.Round, one))]);
        var members = all.MemberNames.Distinct().ToDictionary(name => name, name => all.Member(name) ?? all);
        members["rounds"] = new ValueBinding(new Typed(count, ValueKind.Of(QuantityKind.Number)));
        foreach (var (name, binding) in members)
        {
            site.Scope.Define(name, binding);
        }

        return members;
    }
}
