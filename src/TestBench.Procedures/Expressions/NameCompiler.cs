using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Syntax;
using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Expressions;

/// <summary>Finds what a name in an expression stands for.</summary>
internal sealed class NameCompiler(ExpressionCompiler compiler, NameExpression name)
{
    /// <summary>As <see cref="Typed.Missing"/>: the value belongs to the round before the first.</summary>
    public const string Previous = "previous";

    private ExpressionContext Context => compiler.Context;

    private string First => name.Parts[0];

    /// <summary>What the bench, or the step under way, means by the name's first part.</summary>
    private Binding? Own => Context.BuiltIn.GetValueOrDefault(First)
        ?? (compiler.Step is { } step ? StepNames.Of(step).Member(First) : null);

    public Binding? Find() => name.Parts.Skip(1).Aggregate(FindFirst(), (owner, part) => owner?.Member(part));

    public Typed Compile(ValueKind? hint)
    {
        if (hint?.Choices is { } choices && choices.TryGetValue(name.Text, out var code))
        {
            return new Typed(new Constant(code), hint);
        }

        RefuseTwoMeanings();
        return Value(Find() ?? throw Unknown(hint), hint);
    }

    public Typed Gather(RoundsBinding rounds, Gathering gathering)
    {
        Context.Spend(compiler.Source, rounds.Rounds.Count);
        var values = rounds.Rounds.Select(round => (round.Round, Typed: Value(round.Binding, null))).ToList();
        var type = values[^1].Typed.Type;
        var terms = values.Select(value => (value.Round, compiler.Check(name, value.Typed, type).Term)).ToList();
        if (type.Choices is not null)
        {
            // Steps of one id in two branches may end in different ways.
            var words = values.SelectMany(value => value.Typed.Type.Choices ?? type.Choices);
            type = type with { Choices = words.DistinctBy(word => word.Key).ToDictionary() };
        }

        return new Typed(new Gathered(rounds.Owner, gathering, terms), type);
    }

    // A step may be called "charge": followed by a dot the name is that step, and alone it is the bench's own.
    private Binding? FindFirst() => Own switch
    {
        ValueBinding own when name.Parts.Count > 1 => compiler.Scope.Find(First) ?? own,
        BrokenBinding broken => compiler.Scope.Find(First) ?? broken,
        var own => own ?? compiler.Scope.Find(First),
    };

    // With "temperature: highest(temperature)" measured, a check must not quietly read the probe in its place.
    private void RefuseTwoMeanings()
    {
        if (name.Parts.Count == 1
            && Own is ValueBinding own
            && compiler.Scope.Find(First) is { } written and (ValueBinding or WrittenBinding)
            && (written as ValueBinding)?.Value.Term != own.Value.Term)
        {
            throw compiler.Error(
                name,
                $"'{First}' could be what the bench reads, or the value that this file calls so",
                $"give the file's value another name, such as 'test_{First}'");
        }
    }

    private Typed Value(Binding binding, ValueKind? hint)
    {
        switch (binding)
        {
            case ValueBinding value:
                Context.Include(compiler.Source, value.Value.Term);
                return value.Value;
            case WrittenBinding { Node: Scalar text } written:
                return Expand(written, text, hint);
            case RoundsBinding rounds:
                WarnOfOtherRounds(rounds);
                return Gather(rounds, Gathering.Last);
            case AbsentBinding absent:
                var type = absent.Like() is { } like ? Value(like, hint).Type : hint;
                return new Typed(Constant.Unknown, type ?? throw Unknown(hint)) { Missing = Previous };
            case BrokenBinding:
                throw new ExpressionException();
            case WrittenBinding { Node: ListNode }:
                throw compiler.Error(name, $"'{name.Text}' is a list", "go through it with 'for_each'");
            default:
                var members = binding.MemberNames.Select(member => $"{name.Text}.{member}");
                throw compiler.Error(name, $"'{name.Text}' is not a single value", Suggestion.For("", members));
        }
    }

    // A loop with 'until' is run for its last round. In any other, a check would quietly pass over the rest.
    private void WarnOfOtherRounds(RoundsBinding rounds)
    {
        if (rounds is { Owner: { Kind: GroupKind.Loop, Decision: null }, Rounds.Count: > 1 })
        {
            compiler.Warn(
                name,
                $"'{name.Text}' is that of the last round only",
                "put it in max( ) or min( ) to cover every round, or in last( ) if that is meant");
        }
    }

    private Typed Expand(WrittenBinding written, Scalar text, ValueKind? hint)
    {
        if (!Context.Expanding.Add((text, written.Scope)))
        {
            throw compiler.Error(name, $"'{name.Text}' is defined by itself", "give the new value another name");
        }

        try
        {
            var inner = compiler.Of(text, written.Scope);
            var typed = TypeOf(written.Replaced) is { } type ? inner.Require(type) : inner.Compile(hint);
            if (!Context.IsProbing)
            {
                written.OnUse?.Invoke(typed);
            }

            return typed;
        }
        finally
        {
            Context.Expanding.Remove((text, written.Scope));
        }
    }

    // A plain number tells too little: 0 may stand for any quantity.
    private ValueKind? TypeOf(WrittenBinding? replaced) =>
        !Context.IsProbing
        && replaced is { Node: Scalar text }
        && Context.Probe(() => compiler.Of(text, replaced.Scope).Compile(hint: null)) is { BareNumber: null } typed
            ? typed.Type
            : null;

    private ExpressionException Unknown(ValueKind? hint)
    {
        var owner = FindFirst();
        if (owner is null)
        {
            return compiler.Error(name, $"'{First}' is not known here", MendForFirst(hint));
        }

        var found = 1;
        for (; found < name.Parts.Count - 1 && owner.Member(name.Parts[found]) is { } member; found++)
        {
            owner = member;
        }

        var path = string.Join('.', name.Parts.Take(found));
        var part = name.Parts[Math.Min(found, name.Parts.Count - 1)];
        return compiler.Error(name, $"'{path}' has no '{part}'", Suggestion.For(part, owner.MemberNames));
    }

    private string MendForFirst(ValueKind? hint)
    {
        var (defined, text) = (compiler.Scope.Names.ToList(), compiler.Source.Text);
        var hyphenated = defined.Find(one => one.StartsWith(First + "_", StringComparison.Ordinal)
            && text.Contains(one.Replace('_', '-'), StringComparison.OrdinalIgnoreCase));
        if (hyphenated is not null)
        {
            return $"write '{hyphenated}': in an expression, - is a minus";
        }

        var facts = compiler.Step is { } step ? StepNames.Of(step).MemberNames : [];
        List<string> known = [.. hint?.Choices?.Keys ?? defined.Concat(facts).Concat(Context.BuiltIn.Keys)];
        return name.Parts.Count > 1 && Suggestion.Closest(First, known) is null
            ? "write the id of an earlier step; one inside a loop or a used file comes after that step's id and a dot"
            : Suggestion.For(First, known);
    }
}
