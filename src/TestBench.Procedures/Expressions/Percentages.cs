using TestBench.Core.Quantities;
using TestBench.Procedures.Syntax;
using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Expressions;

/// <summary>A percentage and a plain number have one dimension, so "soc &lt;= 80" would quietly mean 8000 %.</summary>
internal static class Percentages
{
    /// <summary>Beside a ratio, a number below this is taken to be meant as a factor.</summary>
    private const double LargestLikelyFactor = 5;

    public static ExpressionException LacksSign(ExpressionCompiler compiler, Expression at) =>
        compiler.Error(at, "this has no %, and a percentage needs one", "add it, as in '50 %'");

    /// <summary>Checks a value that is compared with, or added to, another.</summary>
    public static void CheckBareNumber(ExpressionCompiler compiler, Expression at, Typed value, Typed other)
    {
        if (!other.Dimension.IsPercent || value.BareNumber is not ({ } number and not 0))
        {
            return;
        }

        var parts = other.Term.WithAllParts().ToList();
        if (parts.OfType<Reading>().Any() && !parts.OfType<Quotient>().Any())
        {
            throw LacksSign(compiler, at);
        }

        if (Math.Abs(number) >= LargestLikelyFactor)
        {
            var meant = new Quantity(number, QuantityKind.Percent);
            compiler.Warn(at, $"with no %, this means {meant}", "write it with its %");
        }
    }
}
