using TestBench.Core.Quantities;
using TestBench.Procedures.Tracking;

namespace TestBench.Procedures.Terms;

internal enum Relation
{
    Below,
    AtMost,
    Equal,
    Unequal,
    AtLeast,
    Above,
}

/// <param name="Dimension">Of both sides; null where they are not quantities.</param>
internal sealed record Comparison(Relation Relation, Term Left, Term Right, Dimension? Dimension)
    : BinaryTerm(Left, Right)
{
    // Samples are stored as floats, so 4.2 V that was measured must equal 4.2 V that was written.
    private const double Resolution = 2e-7;

    /// <summary>Widens (above zero) or narrows the limit, for a guard band.</summary>
    public double Allowance { get; init; }

    public bool IsOrdering => Relation is not (Relation.Equal or Relation.Unequal);

    public string Sign => Relation switch
    {
        Relation.Below => "<",
        Relation.AtMost => "≤",
        Relation.AtLeast => "≥",
        Relation.Above => ">",
        Relation.Equal => "=",
        _ => "≠",
    };

    /// <summary>How far the value is inside the limit; negative beyond it.</summary>
    public double Margin(double value, double limit) => Relation <= Relation.AtMost ? limit - value : value - limit;

    public double Holds(double value, double limit)
    {
        var margin = Margin(value, limit) + Allowance;
        var resolution = Resolution * Math.Abs(limit);
        return double.IsNaN(margin) ? double.NaN : Truth(Relation switch
        {
            Relation.AtMost or Relation.AtLeast => margin >= -resolution,
            Relation.Below or Relation.Above => margin > resolution,
            _ => Math.Abs(margin) <= resolution == (Relation == Relation.Equal),
        });
    }

    internal override double Value(Scan scan) => Holds(Left.Value(scan), Right.Value(scan));
}
