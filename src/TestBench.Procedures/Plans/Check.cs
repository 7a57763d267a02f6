using TestBench.Core;
using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Plans;

/// <summary>A criterion, which is asked of the pack, or a condition, which is asked of the bench.</summary>
public sealed class Check
{
    internal const int RuleDepth = int.MaxValue;

    internal Check(string id, LocalText title, bool isCriterion, Step step, Term test) =>
        (Id, Title, IsCriterion, Step, Test) = (id, title, isCriterion, step, test);

    /// <summary>Checks that share an id are reported as one, by the worst of them.</summary>
    public string Id { get; }

    public LocalText Title { get; }

    public bool IsCriterion { get; }

    /// <summary>The step on which it was written.</summary>
    public Step Step { get; }

    /// <summary>Its expression with the fixed values filled in; empty for a rule.</summary>
    public string Written { get; internal init; } = "";

    /// <summary>What it means when the check is not met.</summary>
    public LocalText? Failure { get; internal init; }

    /// <summary>It holds at every scan of its step, rather than at the end.</summary>
    public bool IsThroughout { get; internal init; }

    /// <summary>Seconds for which it may be broken.</summary>
    public double Tolerate { get; internal init; }

    /// <summary>It is left out of the result if it never applies.</summary>
    public bool IsOptional { get; internal init; }

    /// <summary>The ending of its step once it is broken.</summary>
    public string? EndsAs { get; internal init; }

    /// <summary>It is one of the standard's rules for every test.</summary>
    public bool IsRule => UseDepth == RuleDepth;

    internal Term Test { get; }

    /// <summary>Null if it always applies.</summary>
    internal Term? Applies { get; init; }

    /// <summary>The part of <see cref="Applies"/> that leaves it out of the result if it never holds.</summary>
    internal Term? When { get; init; }

    /// <summary>How many files led to the one that it is written in. A standard's rule counts as deepest.</summary>
    internal int UseDepth { get; init; }
}
