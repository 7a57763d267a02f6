using TestBench.Core.Quantities;

namespace TestBench.Procedures.Syntax;

/// <summary>An expression as it was written.</summary>
/// <param name="At">Where it, or its operator, starts in the text.</param>
internal abstract record Expression(int At);

internal sealed record LiteralExpression(int At, QuantityLiteral Literal) : Expression(At);

internal sealed record NameExpression(int At, IReadOnlyList<string> Parts) : Expression(At)
{
    public string Text => string.Join('.', Parts);
}

internal sealed record CallExpression(int At, string Function, IReadOnlyList<Expression> Arguments) : Expression(At);

internal sealed record UnaryExpression(int At, string Operator, Expression Operand) : Expression(At);

internal sealed record BinaryExpression(int At, string Operator, Expression Left, Expression Right) : Expression(At);

/// <summary><c>CONDITION for TIME</c></summary>
internal sealed record LastingExpression(int At, Expression Condition, Expression Time) : Expression(At);

/// <summary><c>VALUE changed less than AMOUNT in TIME</c></summary>
internal sealed record SteadyExpression(int At, Expression Value, Expression Amount, Expression Time) : Expression(At);
