using TestBench.Core.Documents;
using TestBench.Procedures.Plans;

namespace TestBench.Procedures.Expressions;

/// <summary>What a name stands for.</summary>
internal abstract record Binding
{
    public virtual IEnumerable<string> MemberNames => [];

    public virtual Binding? Member(string name) => null;
}

internal sealed record ValueBinding(Typed Value) : Binding;

/// <summary>A name whose value was wrong, and has been reported.</summary>
internal sealed record BrokenBinding : Binding
{
    public override Binding Member(string name) => this;
}

/// <summary>An expression, list or map that is read where it is used, so that the place says what 5C means.</summary>
internal sealed record WrittenBinding(DocumentNode Node, Scope Scope) : Binding
{
    /// <summary>Told of each use, with the value if it is a single one.</summary>
    public Action<Typed?>? OnUse { get; init; }

    /// <summary>It was given for a parameter, so if it does not fit where it is used, it is what is wrong.</summary>
    public bool IsGiven { get; init; }

    /// <summary>The parameter's own value, whose type this one must have.</summary>
    public WrittenBinding? Replaced { get; init; }

    public override IEnumerable<string> MemberNames =>
        (Node as MapNode)?.Entries.Select(entry => KeyNames.Normalise(entry.Key.Text)) ?? [];

    public override Binding? Member(string name) =>
        (Node as MapNode)?[name] is { } member
            ? this with { Node = member, OnUse = _ => OnUse?.Invoke(null), Replaced = null }
            : null;
}

/// <summary>Names under a name, such as those of <c>pack</c> or of a step.</summary>
internal sealed record GroupBinding(IReadOnlyDictionary<string, Binding> Members) : Binding
{
    /// <summary>Looked in for what is not a member.</summary>
    public Binding? Behind { get; init; }

    public override IEnumerable<string> MemberNames => Members.Keys.Concat(Behind?.MemberNames ?? []);

    public override Binding? Member(string name) => Members.GetValueOrDefault(name) ?? Behind?.Member(name);

    /// <summary>Turns "a.b" into a member b of a.</summary>
    public static GroupBinding OfDotted(IEnumerable<KeyValuePair<string, Binding>> members) => new(members
        .GroupBy(member => member.Key.Split('.')[0])
        .ToDictionary(
            group => group.Key,
            group => group.FirstOrDefault(member => member.Key == group.Key).Value
                ?? OfDotted(group.Select(member => KeyValuePair.Create(member.Key.Split('.', 2)[1], member.Value)))));
}

/// <summary>Members that are worked out when asked for.</summary>
internal sealed record LazyBinding(IEnumerable<string> Names, Func<string, Binding?> Find) : Binding
{
    public override IEnumerable<string> MemberNames => Names;

    public override Binding? Member(string name) => Find(name);
}

/// <summary>The same name in each round of a loop, or in each branch of an <c>if</c>.</summary>
internal sealed record RoundsBinding(Step Owner, IReadOnlyList<(Step Round, Binding Binding)> Rounds) : Binding
{
    public override IEnumerable<string> MemberNames => Rounds.SelectMany(round => round.Binding.MemberNames);

    public override Binding? Member(string name)
    {
        List<(Step, Binding)> members = [];
        foreach (var (round, binding) in Rounds)
        {
            switch (binding.Member(name))
            {
                case RoundsBinding inner:
                    members.AddRange(inner.Rounds);
                    break;
                case { } member:
                    members.Add((round, member));
                    break;
            }
        }

        return members.Count == 0 ? null : new RoundsBinding(Owner, members);
    }
}

/// <summary><c>previous</c> in a loop's first round: the names of that round itself, none with a known value.</summary>
internal sealed record AbsentBinding(Func<Binding?> Like) : Binding
{
    public override Binding Member(string name) => new AbsentBinding(() => Like()?.Member(name));
}
