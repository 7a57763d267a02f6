using TestBench.Procedures.Tracking;

namespace TestBench.Procedures.Terms;

/// <summary>A checked expression. Its value is in SI units; yes and no are 1 and 0, and NaN is "not known".</summary>
public abstract record Term
{
    /// <summary>The value, if it is settled before the run.</summary>
    public double? Fixed => (this as Constant)?.Number;

    internal virtual IEnumerable<Term> Parts => [];

    internal abstract double Value(Scan scan);

    internal int Depth() => 1 + Parts.Select(part => part.Depth()).DefaultIfEmpty().Max();

    internal IEnumerable<Term> WithAllParts()
    {
        var ahead = new Stack<Term>([this]);
        while (ahead.TryPop(out var term))
        {
            yield return term;
            foreach (var part in term.Parts.Reverse())
            {
                ahead.Push(part);
            }
        }
    }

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
