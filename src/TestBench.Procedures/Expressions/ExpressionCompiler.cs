using TestBench.Core.Documents;
using TestBench.Core.Quantities;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Syntax;
using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Expressions;

/// <summary>Turns one written expression into a term, checking its dimensions.</summary>
/// <param name="step">The step whose scans it may look back over; null where it is worked out at one moment.</param>
internal sealed class ExpressionCompiler(ExpressionContext context, Scalar source, Scope scope, Step? step)
{
    public ExpressionContext Context => context;

    public Scalar Source => source;

    public Scope Scope => scope;

    public Step? Step => step;

    /// <summary>For what a name in this expression stands for.</summary>
    public ExpressionCompiler Of(Scalar text, Scope itsScope) => new(context, text, itsScope, step);

    public Typed Compile(ValueKind? hint) => Compile(context.Parse(source), hint);

    /// <param name="hint">What the place expects; it tells 45C from 5C, and gives a bare word its meaning.</param>
    public Typed Compile(Expression expression, ValueKind? hint)
    {
        context.Enter(source);
        var typed = expression switch
        {
            LiteralExpression literal => Literal(literal, hint),
            NameExpression name => new NameCompiler(this, name).Compile(hint),
            CallExpression call => new FunctionCompiler(this, call, hint).Compile(),
            UnaryExpression unary => Unary(unary, hint),
            BinaryExpression binary => new OperatorCompiler(this, binary).Compile(hint),
            LastingExpression lasting => Lasting(lasting),
            SteadyExpression steady => Steady(steady),
            _ => throw new InvalidOperationException($"{expression.GetType().Name} has no compiler."),
        };
        context.Leave();
        return typed;
    }

    public Typed Require(ValueKind type)
    {
        var expression = context.Parse(source);
        var typed = Require(expression, type);
        return type.Dimension.IsPercent && typed.BareNumber is not (null or 0)
            ? throw Percentages.LacksSign(this, expression)
            : typed;
    }

    public Typed Require(Expression expression, ValueKind type) => Check(expression, Compile(expression, type), type);

    public Typed Check(Expression expression, Typed typed, ValueKind type)
    {
        if (typed.Type.Matches(type))
        {
            return typed;
        }

        if (expression is NameExpression given && Find(given) is WrittenBinding { IsGiven: true, Node: Scalar text } by)
        {
            return Of(text, by.Scope).Check(context.Parse(text), typed, type);
        }

        var what = expression switch
        {
            LiteralExpression literal => $"'{literal.Literal.Text}'",
            NameExpression name => $"'{name.Text}'",
            _ => "this",
        };
        throw typed.BareNumber is not null && type.IsQuantity
            ? Error(expression, $"{what} has no unit, and {type.Name} needs one", $"add it, as in '{type.Example}'")
            : Error(expression, $"{what} is {typed.Type.Name}, not {type.Name}", type.Mend);
    }

    public Typed Quantity(Expression expression, ValueKind? hint) => Compile(expression, hint) switch
    {
        { Type.IsQuantity: true } typed => typed,
        var other => throw Error(expression, $"this is {other.Type.Name}, not a quantity", "write a value with a unit"),
    };

    /// <summary>Compiles two values of one type, first the one that needs no hint.</summary>
    public (Typed Left, Typed Right) Pair(Expression left, Expression right, ValueKind? hint)
    {
        if (NeedsHint(left) && !NeedsHint(right))
        {
            var second = Compile(right, hint);
            return (Compile(left, second.Dimension.IsPercent ? hint ?? second.Type : second.Type), second);
        }

        var first = Compile(left, hint);
        return (first, Compile(right, first.Type));
    }

    public double Seconds(Expression expression) => Require(expression, ValueKind.Time).Term.Fixed switch
    {
        >= 0 and var seconds => seconds,
        < 0 => throw Error(expression, "this time is below zero", "write a time such as '10 s'"),
        _ => throw Error(expression, "this time is not known before the run", "write a fixed time such as '10 s'"),
    };

    public Typed Watch(Expression at, Watch watch, ValueKind type, Typed input) =>
        input.IsNeverKnown ? input with { Type = type }
        : step is not null ? new Typed(context.Watch(step, watch), type)
        : throw Error(at, "this looks back over a step, and none runs here", "use a 'measure' of an earlier step");

    public Binding? Find(NameExpression name) => new NameCompiler(this, name).Find();

    public ExpressionException Error(Expression at, string problem, string mend) =>
        new(source.PlaceAt(at.At), problem, mend);

    public void Warn(Expression at, string problem, string mend) => context.Warn(source.PlaceAt(at.At), problem, mend);

    private Typed Literal(LiteralExpression literal, ValueKind? hint)
    {
        try
        {
            var quantity = literal.Literal.Resolve(hint?.Dimension, context.Capacity);
            return new Typed(new Constant(quantity.Value), ValueKind.Of(quantity.Dimension));
        }
        catch (QuantityException error)
        {
            throw Error(literal, error.Problem, error.Mend);
        }
    }

    private Typed Unary(UnaryExpression unary, ValueKind? hint)
    {
        if (unary.Operator == "not")
        {
            var condition = Require(unary.Operand, ValueKind.Truth);
            return Typed.Derived(new Negation(condition.Term), ValueKind.Truth, condition);
        }

        var operand = Quantity(unary.Operand, hint);
        return Typed.Derived(new Difference(new Constant(0), operand.Term), operand.Type, operand);
    }

    private Typed Lasting(LastingExpression lasting)
    {
        var condition = Require(lasting.Condition, ValueKind.Truth);
        var watch = new Lasting(condition.Term, Seconds(lasting.Time));
        return condition.Term.Fixed == 0 ? condition : Watch(lasting, watch, ValueKind.Truth, condition);
    }

    private Typed Steady(SteadyExpression steady)
    {
        var value = Quantity(steady.Value, null);
        var type = ValueKind.Of(value.Dimension with { IsCelsius = false });
        var amount = Require(steady.Amount, type);
        Percentages.CheckBareNumber(this, steady.Amount, amount, value);
        var range = Watch(steady, new RecentRange(value.Term, Seconds(steady.Time)), type, value);
        var comparison = new Comparison(Relation.Below, range.Term, amount.Term, type.Dimension);
        return Typed.Derived(comparison, ValueKind.Truth, range, amount);
    }

    private bool NeedsHint(Expression expression) => expression switch
    {
        LiteralExpression literal => literal.Literal.C == LetterC.RateOrCelsius,
        UnaryExpression unary => NeedsHint(unary.Operand),
        NameExpression name => Find(name) switch
        {
            null or AbsentBinding => true,
            WrittenBinding { Node: Scalar text } => context.Parse(text) is LiteralExpression inner && NeedsHint(inner),
            _ => false,
        },
        _ => false,
    };
}
