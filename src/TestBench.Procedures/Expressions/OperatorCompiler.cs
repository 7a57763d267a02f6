using TestBench.Core.Channels;
using TestBench.Core.Quantities;
using TestBench.Procedures.Syntax;
using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Expressions;

/// <summary>The types of logic, comparisons and arithmetic.</summary>
internal sealed class OperatorCompiler(ExpressionCompiler compiler, BinaryExpression binary)
{
    public Typed Compile(ValueKind? hint) => binary.Operator switch
    {
        "and" => Logic(settledBy: 0, (left, right) => new Both(left, right)),
        "or" => Logic(settledBy: 1, (left, right) => new Either(left, right)),
        "+" or "-" => Add(hint),
        "*" or "/" => Multiply(hint),
        "<" => Compare(Relation.Below),
        "<=" => Compare(Relation.AtMost),
        ">=" => Compare(Relation.AtLeast),
        ">" => Compare(Relation.Above),
        "==" => Compare(Relation.Equal),
        _ => Compare(Relation.Unequal),
    };

    // What a fixed left side rules out is not read, so it may name what this pack or standard lacks.
    private Typed Logic(double settledBy, Func<Term, Term, Term> join)
    {
        var left = compiler.Require(binary.Left, ValueKind.Truth);
        if (left.Term.Fixed == settledBy)
        {
            return left;
        }

        var right = compiler.Require(binary.Right, ValueKind.Truth);
        return left.Term.Fixed == 1 - settledBy || right.Term.Fixed == settledBy ? right
            : right.Term.Fixed == 1 - settledBy ? left
            : Typed.Derived(join(left.Term, right.Term), ValueKind.Truth, left, right);
    }

    private Typed Compare(Relation relation)
    {
        var (left, right) = compiler.Pair(binary.Left, binary.Right, null);
        var isBareOnLeft = left.BareNumber is not null && right.Type.IsQuantity;
        var (limitAt, limit, value) = isBareOnLeft ? (binary.Left, left, right) : (binary.Right, right, left);
        if (!(limit.BareNumber == 0 && value.Type.IsQuantity && !value.Dimension.IsCelsius))
        {
            compiler.Check(limitAt, limit, value.Type);
            Percentages.CheckBareNumber(compiler, limitAt, limit, value);
        }

        var shown = limit.Dimension.IsPercent ? limit.Dimension : value.Dimension;
        var comparison = new Comparison(relation, left.Term, right.Term, left.Type.IsQuantity ? shown : null);
        if (comparison.IsOrdering && !left.Type.IsQuantity)
        {
            throw compiler.Error(binary, $"{left.Type.Name} has no order", "compare it with == or !=");
        }

        DischargeSigns.Check(compiler, binary, comparison);

        // "flow == tapered" must count as naming that state, as "tapered" alone does.
        if (left.Term == new Reading(Channel.Flow) && right.Term.Fixed is >= 0 and var code)
        {
            Term flowIs = new FlowIs((Flow)code, (Flow)code);
            return new Typed(relation == Relation.Equal ? flowIs : new Negation(flowIs), ValueKind.Truth);
        }

        return Typed.Derived(comparison, ValueKind.Truth, left, right);
    }

    private Typed Add(ValueKind? hint)
    {
        var (left, right) = compiler.Pair(binary.Left, binary.Right, hint);
        RequireQuantities(left, right);
        var (a, b, adds) = (left.Dimension, right.Dimension, binary.Operator == "+");
        if (b.IsPercent && !a.IsPureNumber && !a.IsCelsius)
        {
            var factor = Typed.Derived(Join(adds, new Constant(1), right.Term), right.Type, right);
            return Typed.Derived(new Product(left.Term, factor.Term), left.Type, left, factor);
        }

        Percentages.CheckBareNumber(compiler, binary.Right, right, left);
        if (a.Plain != b.Plain)
        {
            compiler.Check(binary.Right, right, ValueKind.Of(a.Plain));
        }

        if (b.IsCelsius && adds == a.IsCelsius)
        {
            throw compiler.Error(binary.Right, "a temperature cannot be added here", "write a difference in K: '5 K'");
        }

        var result = a with { IsCelsius = a.IsCelsius != b.IsCelsius, IsPercent = a.IsPercent || b.IsPercent };
        return Typed.Derived(Join(adds, left.Term, right.Term), ValueKind.Of(result), left, right);
    }

    private static Term Join(bool adds, Term left, Term right) =>
        adds ? new Sum(left, right) : new Difference(left, right);

    private Typed Multiply(ValueKind? hint)
    {
        // Temperatures cannot be multiplied, so here 5C can only be a current.
        var factor = hint?.Dimension.IsCelsius == true ? hint : ValueKind.Of(QuantityKind.Current);
        var (left, right) = (compiler.Compile(binary.Left, factor), compiler.Compile(binary.Right, factor));
        RequireQuantities(left, right);
        var (a, b, multiplies) = (left.Dimension, right.Dimension, binary.Operator == "*");
        if (a.IsCelsius || b.IsCelsius)
        {
            throw compiler.Error(
                binary,
                "a temperature in °C cannot be multiplied or divided",
                "use a difference: (temperature - 0 °C)");
        }

        var result = multiplies ? a * b : a / b;
        var isRatio = a.IsPercent || b.IsPercent || (!multiplies && !a.IsPureNumber);
        Term term = multiplies ? new Product(left.Term, right.Term) : new Quotient(left.Term, right.Term);
        var type = ValueKind.Of(result with { IsPercent = result.IsPureNumber && isRatio });
        return Typed.Derived(term, type, left, right);
    }

    private void RequireQuantities(Typed left, Typed right)
    {
        if (new[] { left, right }.FirstOrDefault(side => !side.Type.IsQuantity) is { } other)
        {
            throw compiler.Error(
                binary,
                $"'{binary.Operator}' takes quantities, not {other.Type.Name}",
                "check the names on both sides");
        }
    }
}
