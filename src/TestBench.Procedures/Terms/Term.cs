using TestBench.Procedures.Tracking;

namespace TestBench.Procedures.Terms;

/// <summary>A checked expression. Its value is in SI units; yes and no are 1 and 0, and NaN is "not known".</summary>
public abstract record Term
{
    /// <summary>The value, if it is settled before the run.</summary>
    public double? Fixed => (this as Constant)?.Number;

    internal virtual IEnumerable<Term> Parts => [];

    internal abstract double Value(Scan scan);

    internal IEnumerable<Term> WithAllParts() => Parts.SelectMany(part => part.WithAllParts()).Prepend(this);

    private protected static double Truth(bool holds) => holds ? 1 : 0;
}

internal sealed record Constant(double Number) : Term
{
    public static Constant Unknown { get; } = new(double.NaN);

    public static Constant Of(bool holds) => new(Truth(holds));

    internal override double Value(Scan scan) => Number;
}

internal abstract record UnaryTerm(Term Operand) : Term
{
    internal override IEnumerable<Term> Parts => [Operand];
}

internal abstract record BinaryTerm(Term Left, Term Right) : Term
{
    internal override IEnumerable<Term> Parts => [Left, Right];
}
