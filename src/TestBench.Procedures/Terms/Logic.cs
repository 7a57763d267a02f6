using TestBench.Procedures.Tracking;

namespace TestBench.Procedures.Terms;

// Three-valued logic: what is not known stays so, unless the other side settles the matter.
internal sealed record Both(Term Left, Term Right) : BinaryTerm(Left, Right)
{
    internal override double Value(Scan scan)
    {
        var left = Left.Value(scan);
        return left == 0 || Right.Value(scan) is not (var right and not 0) ? 0 : left * right;
    }
}

internal sealed record Either(Term Left, Term Right) : BinaryTerm(Left, Right)
{
    internal override double Value(Scan scan)
    {
        var left = Left.Value(scan);
        return left == 1 || Right.Value(scan) is not (var right and not 1) ? 1 : left + right;
    }
}

internal sealed record Negation(Term Operand) : UnaryTerm(Operand)
{
    internal override double Value(Scan scan) => 1 - Operand.Value(scan);
}

internal sealed record IsKnown(Term Operand) : UnaryTerm(Operand)
{
    internal override double Value(Scan scan) => Truth(!double.IsNaN(Operand.Value(scan)));
}

internal sealed record Fallback(Term Left, Term Right) : BinaryTerm(Left, Right)
{
    internal override double Value(Scan scan) =>
        Left.Value(scan) is var left && double.IsNaN(left) ? Right.Value(scan) : left;
}

internal sealed record Conditional(Term Condition, Term Then, Term Else) : Term
{
    internal override IEnumerable<Term> Parts => [Condition, Then, Else];

    internal override double Value(Scan scan) => Condition.Value(scan) switch
    {
        1 => Then.Value(scan),
        0 => Else.Value(scan),
        _ => double.NaN,
    };
}
