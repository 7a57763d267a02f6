using TestBench.Core;
using TestBench.Core.Quantities;
using TestBench.Procedures.Terms;
using TestBench.Procedures.Tracking;

namespace TestBench.Procedures.Expressions;

/// <summary>A term with its type.</summary>
internal sealed record Typed(Term Term, ValueKind Type)
{
    /// <summary>The name of a value that is not given, if that is why the term is not known.</summary>
    public string? Missing { get; init; }

    public bool IsNeverKnown => Term.Fixed is double.NaN;

    public Dimension Dimension => Type.Dimension;

    /// <summary>A fixed number with neither a unit nor a percent sign.</summary>
    public double? BareNumber => Type == ValueKind.Of(QuantityKind.Number) && !IsNeverKnown ? Term.Fixed : null;

    public static Typed Of(double value, QuantityKind kind) => new(new Constant(value), ValueKind.Of(kind));

    public static Typed Of(bool holds) => new(Constant.Of(holds), ValueKind.Truth);

    /// <summary>A term made from others, worked out at once if they are all fixed.</summary>
    public static Typed Derived(Term term, ValueKind type, params Typed[] from)
    {
        var isLenient = term is Both or Either or IsKnown or Fallback or Conditional;
        var folded = !isLenient && from.Any(part => part.IsNeverKnown) ? Constant.Unknown
            : term.Parts.All(part => part is Constant) ? new Constant(term.Value(Scan.Empty))
            : term;
        folded = folded.Fixed is { } number && double.IsInfinity(number) ? Constant.Unknown : folded;
        var missing = from.Select(part => part.Missing).FirstOrDefault(name => name is not null);
        return new Typed(folded, type) { Missing = folded.Fixed is double.NaN ? missing : null };
    }

    public LocalText Show() => Type.Show(Term.Fixed ?? double.NaN);
}
