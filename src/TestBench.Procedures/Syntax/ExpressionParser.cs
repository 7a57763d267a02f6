using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Core.Quantities;

namespace TestBench.Procedures.Syntax;

/// <summary>From the loosest: or, and, for, not, comparisons, sums, products, signs.</summary>
internal sealed class ExpressionParser
{
    private static readonly string[] Comparisons = ["<=", ">=", "==", "!=", "<", ">", "="];
    private static readonly string[] Keywords = ["and", "or", "not", "for", "changed", "in"];

    private static readonly (string Written, string Meant)[] ForeignSigns =
    [
        ("&&", "and"), ("||", "or"), ("&", "and"), ("|", "or"), ("!", "not"), ("=>", ">="), ("=<", "<="), ("<>", "!="),
    ];

    private readonly TextCursor cursor;
    private int depth;
    private int openCalls;
    private int terms;

    private ExpressionParser(Scalar source) => cursor = new TextCursor(source);

    public static Expression Parse(Scalar source)
    {
        var parser = new ExpressionParser(source);
        var expression = parser.Disjunction();
        return parser.cursor.IsAtEnd ? expression : throw parser.Leftover();
    }

    public static bool IsKeyword(string word) => Keywords.Contains(word);

    private Expression Disjunction() => Nested(() => Chain(Conjunction, "or"));

    private Expression Conjunction() => Chain(Lasting, "and");

    private Expression Lasting()
    {
        var condition = Negation();
        var at = cursor.Position;
        return cursor.Take("for") ? new LastingExpression(at, condition, Sum()) : condition;
    }

    private Expression Negation()
    {
        var at = cursor.Position;
        return cursor.Take("not") ? new UnaryExpression(at, "not", Nested(Negation)) : Comparison();
    }

    private Expression Comparison()
    {
        var left = Sum();
        var at = cursor.Position;
        if (cursor.Take("changed"))
        {
            const string Form = "write 'VALUE changed less than AMOUNT in TIME'";
            Expect("less", Form);
            Expect("than", Form);
            var amount = Sum();
            Expect("in", Form);
            return new SteadyExpression(at, left, amount, Sum());
        }

        if (!cursor.Rest.StartsWith("!=") && ForeignSign(at) is { } foreign)
        {
            throw foreign;
        }

        return Array.Find(Comparisons, cursor.Take) is { } relation
            ? new BinaryExpression(at, relation == "=" ? "==" : relation, left, Sum())
            : left;
    }

    private Expression Sum() => Chain(Product, "+", "-");

    private Expression Product() => Chain(Signed, "*", "/");

    private Expression Signed()
    {
        var at = cursor.Position;
        return cursor.Take("-") ? new UnaryExpression(at, "-", Nested(Signed))
            : cursor.Take("+") ? Nested(Signed)
            : Primary();
    }

    private Expression Primary()
    {
        var at = cursor.Position;
        if (++terms > InputLimits.ExpressionTerms)
        {
            throw cursor.Error($"the expression has more than {InputLimits.ExpressionTerms} terms", "split it");
        }

        if (cursor.Take("("))
        {
            var inner = Disjunction();
            Expect(")", "close the bracket");
            return inner;
        }

        if (cursor.TakeQuantity() is { } literal)
        {
            return Literal(at, literal);
        }

        if (cursor.TakeName() is not { } name || IsKeyword(name))
        {
            throw ForeignSign(at)
                ?? cursor.ErrorAt(at, "a value is missing here", "write a quantity such as '4.2 V', or a name");
        }

        if (name.AsSpan().Count('.') >= InputLimits.ExpressionNesting)
        {
            throw cursor.ErrorAt(at, $"this name has more than {InputLimits.ExpressionNesting} parts", "shorten it");
        }

        return cursor.Take("(") ? new CallExpression(at, name, Arguments()) : new NameExpression(at, name.Split('.'));
    }

    private Expression Literal(int at, QuantityLiteral literal)
    {
        if (openCalls > 0 && literal.Text.Contains(',', StringComparison.Ordinal))
        {
            throw cursor.ErrorAt(
                at,
                $"the comma in '{literal.Text}' could be a decimal comma or could part two values",
                "inside a function write a decimal point, and a space after a comma that parts values");
        }

        var value = new LiteralExpression(at, literal);
        return literal.Quantity.Dimension != default && cursor.TakeDividingUnit() is { } unit
            ? new BinaryExpression(at, "/", value, new LiteralExpression(at, unit))
            : value;
    }

    private List<Expression> Arguments()
    {
        openCalls++;
        List<Expression> arguments = [Disjunction()];
        while (cursor.Take(",") || cursor.Take(";"))
        {
            arguments.Add(Disjunction());
        }

        Expect(")", "close the bracket");
        openCalls--;
        return arguments;
    }

    private Expression Chain(Func<Expression> operand, params string[] operators)
    {
        var left = operand();
        for (var at = cursor.Position; Array.Find(operators, cursor.Take) is { } sign; at = cursor.Position)
        {
            left = new BinaryExpression(at, sign, left, operand());
        }

        return left;
    }

    private Expression Nested(Func<Expression> parse)
    {
        if (++depth > InputLimits.ExpressionNesting)
        {
            throw cursor.Error($"the expression is nested more than {InputLimits.ExpressionNesting} deep", "split it");
        }

        var inner = parse();
        depth--;
        return inner;
    }

    private void Expect(string token, string mend)
    {
        if (!cursor.Take(token))
        {
            throw cursor.FollowsNumber && !cursor.IsAtEnd ? Leftover() : cursor.Error($"'{token}' is missing", mend);
        }
    }

    private ExpressionException? ForeignSign(int at) =>
        Array.Find(ForeignSigns, sign => cursor.Text.AsSpan(at).StartsWith(sign.Written)) is ({ } written, var meant)
            ? cursor.ErrorAt(at, $"'{written}' is not an operator here", $"write '{meant}'")
            : null;

    private ExpressionException Leftover()
    {
        var (at, followsNumber, rest) = (cursor.Position, cursor.FollowsNumber, cursor.Rest.ToString());
        if (rest[0] == ')')
        {
            return cursor.ErrorAt(at, "this bracket was never opened", "remove it");
        }

        if (Array.Exists(Comparisons, cursor.Take))
        {
            return cursor.ErrorAt(at, "comparisons cannot be chained", "join them with 'and'");
        }

        if (!followsNumber)
        {
            return ForeignSign(at)
                ?? cursor.ErrorAt(at, $"'{rest}' does not continue the expression", "join its parts with an operator");
        }

        var unit = QuantityReader.UnknownUnit(rest.Split(' ', ')')[0], cursor.Text, "write a unit such as V, A or min");
        return cursor.ErrorAt(at, unit.Problem, unit.Mend);
    }
}
