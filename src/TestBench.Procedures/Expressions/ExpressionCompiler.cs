using TestBench.Core.Diagnostics;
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
    public Typed Compile(ValueKind? hint) => Compile(context.Parse(source), hint);

    /// <param name="hint">What the place expects; it tells 45C from 5C, and gives a bare word its meaning.</param>
    public Typed Compile(Expression expression, ValueKind? hint)
    {
        context.Enter(source);
        var typed = expression switch
        {
            LiteralExpression literal => Literal(literal, hint),
            NameExpression name => Name(name, hint),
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

    public Typed Require(ValueKind type) => Require(context.Parse(source), type);

    public Typed Require(Expression expression, ValueKind type) => Check(expression, Compile(expression, type), type);

    public Typed Check(Expression expression, Typed typed, ValueKind type)
    {
        if (typed.Type.Matches(type))
        {
            return typed;
        }

        var what = expression switch
        {
            LiteralExpression literal => $"'{literal.Literal.Text}'",
            NameExpression name => $"'{name.Text}'",
            _ => "this",
        };
        var lacksUnit = expression is LiteralExpression && typed.Dimension == default && type.IsQuantity;
        throw lacksUnit
            ? Error(expression, $"{what} has no unit, and {type.Name} needs one", $"add it, as in '{type.Example}'")
            : Error(expression, $"{what} is {typed.Type.Name}, not {type.Name}", $"write it like '{type.Example}'");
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

    public double Seconds(Expression expression) =>
        Require(expression, ValueKind.Of(QuantityKind.Time)).Term.Fixed is { } seconds and >= 0
            ? seconds
            : throw Error(expression, "this time is not known before the run", "write a fixed time such as '10 s'");

    public Typed Watch(Expression at, Watch watch, ValueKind type, Typed input) =>
        input.IsNeverKnown ? input with { Type = type }
        : step is not null ? new Typed(context.Watch(step, watch), type)
        : throw Error(at, "this looks back over a step, and none runs here", "put it in a step's 'measure' and use that");

    public Binding? Find(NameExpression name)
    {
        var binding = FindFirst(name);
        return name.Parts.Skip(1).Aggregate(binding, (owner, part) => owner?.Member(part));
    }

    public ExpressionException Error(Expression at, string problem, string mend) =>
        new(source.PlaceAt(at.At), problem, mend);

    public Typed Gather(NameExpression name, RoundsBinding rounds, Gathering gathering)
    {
        var values = rounds.Rounds.Select(round => (round.Round, Typed: Value(name, round.Binding, null))).ToList();
        var type = values[^1].Typed.Type;
        var terms = values.Select(value => (value.Round, Check(name, value.Typed, type).Term)).ToList();
        return new Typed(new Gathered(rounds.Owner, gathering, terms), type);
    }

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

    private Typed Name(NameExpression name, ValueKind? hint) =>
        hint?.Choices is { } choices && choices.TryGetValue(name.Text, out var code)
            ? new Typed(new Constant(code), hint)
            : Value(name, Find(name) ?? throw Unknown(name, hint), hint);

    private Typed Value(NameExpression name, Binding binding, ValueKind? hint)
    {
        switch (binding)
        {
            case ValueBinding value:
                return value.Value;
            case WrittenBinding { Node: Scalar text } written:
                var typed = new ExpressionCompiler(context, text, written.Scope, step).Compile(hint);
                written.OnUse?.Invoke(typed);
                return typed;
            case RoundsBinding rounds:
                return Gather(name, rounds, Gathering.Last);
            case AbsentBinding absent:
                var type = absent.Like() is { } like ? Value(name, like, hint).Type : hint;
                return new Typed(Constant.Unknown, type ?? throw Unknown(name, hint));
            case BrokenBinding:
                throw new ExpressionException();
            default:
                var members = binding.MemberNames.Select(member => $"{name.Text}.{member}");
                throw Error(name, $"'{name.Text}' is not a single value", Suggestion.For("", members));
        }
    }

    // A step may be called "charge": followed by a dot the name is that step, and alone it is the bench's own.
    private Binding? FindFirst(NameExpression name)
    {
        var first = name.Parts[0];
        var own = context.BuiltIn.GetValueOrDefault(first) ?? (step is null ? null : StepNames.Of(step).Member(first));
        return name.Parts.Count > 1 && own is ValueBinding ? scope.Find(first) ?? own : own ?? scope.Find(first);
    }

    private ExpressionException Unknown(NameExpression name, ValueKind? hint)
    {
        var owner = FindFirst(name);
        if (owner is null)
        {
            var facts = step is null ? [] : StepNames.Of(step).MemberNames;
            var known = hint?.Choices?.Keys ?? scope.Names.Concat(facts).Concat(context.BuiltIn.Keys);
            return Error(name, $"'{name.Parts[0]}' is not known here", Suggestion.For(name.Parts[0], known));
        }

        var found = 1;
        for (; found < name.Parts.Count - 1 && owner.Member(name.Parts[found]) is { } member; found++)
        {
            owner = member;
        }

        var (path, part) = (string.Join('.', name.Parts.Take(found)), name.Parts[Math.Min(found, name.Parts.Count - 1)]);
        return Error(name, $"'{path}' has no '{part}'", Suggestion.For(part, owner.MemberNames));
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
