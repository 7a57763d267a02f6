using TestBench.Procedures.Tracking;

namespace TestBench.Procedures.Terms;

internal sealed record Sum(Term Left, Term Right) : BinaryTerm(Left, Right)
{
    internal override double Value(Scan scan) => Left.Value(scan) + Right.Value(scan);
}

internal sealed record Difference(Term Left, Term Right) : BinaryTerm(Left, Right)
{
    internal override double Value(Scan scan) => Left.Value(scan) - Right.Value(scan);
}

internal sealed record Product(Term Left, Term Right) : BinaryTerm(Left, Right)
{
    internal override double Value(Scan scan) => Left.Value(scan) * Right.Value(scan);
}

internal sealed record Quotient(Term Left, Term Right) : BinaryTerm(Left, Right)
{
    internal override double Value(Scan scan) =>
        Left.Value(scan) / Right.Value(scan) is var ratio && double.IsFinite(ratio) ? ratio : double.NaN;
}

internal sealed record Least(Term Left, Term Right) : BinaryTerm(Left, Right)
{
    internal override double Value(Scan scan) => Math.Min(Left.Value(scan), Right.Value(scan));
}

internal sealed record Greatest(Term Left, Term Right) : BinaryTerm(Left, Right)
{
    internal override double Value(Scan scan) => Math.Max(Left.Value(scan), Right.Value(scan));
}

internal sealed record Magnitude(Term Operand) : UnaryTerm(Operand)
{
    internal override double Value(Scan scan) => Math.Abs(Operand.Value(scan));
}
