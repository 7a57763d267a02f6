using TestBench.Core.Diagnostics;
using TestBench.Core.Quantities;
using TestBench.Procedures.Syntax;
using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Expressions;

internal sealed class FunctionCompiler(ExpressionCompiler compiler, CallExpression call, ValueKind? hint)
{
    private static readonly Dictionary<string, (int Least, int Most, string Form)> Signatures = new()
    {
        ["abs"] = (1, 1, "abs(VALUE)"),
        ["min"] = (1, 20, "min(A, B) or min(LOOP.VALUE)"),
        ["max"] = (1, 20, "max(A, B) or max(LOOP.VALUE)"),
        ["sum"] = (1, 1, "sum(LOOP.VALUE)"),
        ["if"] = (2, 3, "if(CONDITION, A, B) or if(CONDITION, A)"),
        ["number"] = (1, 1, "number(RATIO)"),
        ["known"] = (1, 1, "known(VALUE)"),
        ["has"] = (1, 1, "has(NAME)"),
        ["otherwise"] = (2, 2, "otherwise(VALUE, FALLBACK)"),
        ["highest"] = (1, 2, "highest(VALUE) or highest(VALUE, CONDITION)"),
        ["lowest"] = (1, 2, "lowest(VALUE) or lowest(VALUE, CONDITION)"),
        ["first"] = (1, 2, "first(VALUE) or first(VALUE, CONDITION)"),
        ["last"] = (1, 2, "last(VALUE) or last(VALUE, CONDITION)"),
        ["integral"] = (1, 2, "integral(VALUE) or integral(VALUE, CONDITION)"),
        ["mean"] = (1, 2, "mean(VALUE), mean(VALUE, CONDITION) or mean(VALUE, TIME)"),
        ["ever"] = (1, 1, "ever(CONDITION)"),
        ["time_while"] = (1, 1, "time_while(CONDITION)"),
    };

    private Expression First => call.Arguments[0];

    private string Form => Signatures[call.Function].Form;

    public Typed Compile()
    {
        if (!Signatures.TryGetValue(call.Function, out var signature))
        {
            var mend = Suggestion.For(call.Function, Signatures.Keys);
            throw compiler.Error(call, $"'{call.Function}' is not a function", mend);
        }

        if (call.Arguments.Count < signature.Least || call.Arguments.Count > signature.Most)
        {
            throw WrongForm();
        }

        return call.Function switch
        {
            "abs" => Abs(),
            "min" => Rounds(Gathering.Lowest) ?? Extreme((a, b) => new Least(a, b)),
            "max" => Rounds(Gathering.Highest) ?? Extreme((a, b) => new Greatest(a, b)),
            "sum" => Rounds(Gathering.Total) ?? throw WrongForm(),
            "if" => call.Arguments.Count == 2 ? OnlyIf() : If(),
            "number" => Number(),
            "known" => Known(),
            "has" => Typed.Of(!IsUndeclared() && !compiler.Compile(First, null).IsNeverKnown),
            "otherwise" => Otherwise(),
            "highest" => Summarise(SummaryKind.Highest, compiler.Quantity(First, hint)),
            "lowest" => Summarise(SummaryKind.Lowest, compiler.Quantity(First, hint)),
            "first" => OneRound(Gathering.First) ?? Summarise(SummaryKind.First, compiler.Compile(First, hint)),
            "last" => OneRound(Gathering.Last) ?? Summarise(SummaryKind.Last, compiler.Compile(First, hint)),
            "integral" => Integral(compiler.Quantity(First, null)),
            "mean" => Rounds(Gathering.Mean) ?? Mean(),
            "ever" => Summarise(SummaryKind.Highest, compiler.Require(First, ValueKind.Truth)),
            _ => Integral(compiler.Require(First, ValueKind.Truth)),
        };
    }

    private ExpressionException WrongForm() =>
        compiler.Error(call, $"'{call.Function}' does not take these values", $"write {Form}");

    // A maker's claims and a BMS's extras differ from pack to pack, so asking for one that is not there is no mistake.
    private bool IsUndeclared()
    {
        if (First is not NameExpression { Parts: ["pack" or "bms", _] or ["pack", "declared", _] } name
            || compiler.Find(name) is not null)
        {
            return false;
        }

        // But a slip of the finger here would quietly leave a check out.
        var known = compiler.Find(name with { Parts = [.. name.Parts.SkipLast(1)] })?.MemberNames ?? [];
        if (known.FirstOrDefault(one => IsOneSlipFrom(name.Parts[^1], one)) is { } meant)
        {
            compiler.Warn(name, $"this pack has no '{name.Text}'", $"did you mean '{meant}'?");
        }

        return true;
    }

    // One letter is added, left out or changed, or two are swapped. Another number, as in cell_21, is no slip.
    private static bool IsOneSlipFrom(string written, string known)
    {
        var same = written.AsSpan().CommonPrefixLength(known);
        var (a, b) = (written[same..], known[same..]);
        while (a != "" && b != "" && a[^1] == b[^1])
        {
            (a, b) = (a[..^1], b[..^1]);
        }

        var isSwap = a.Length == 2 && b.Length == 2 && a[0] == b[1] && a[1] == b[0];
        return !(a + b).All(char.IsDigit) && (isSwap || (a.Length <= 1 && b.Length <= 1));
    }

    private Typed Abs()
    {
        var value = compiler.Quantity(First, hint);
        return Typed.Derived(new Magnitude(value.Term), value.Type, value);
    }

    private Typed Known()
    {
        var value = compiler.Compile(First, null);
        return Typed.Derived(new IsKnown(value.Term), ValueKind.Truth, value);
    }

    private Typed? OneRound(Gathering which) =>
        call.Arguments is [NameExpression name] && compiler.Find(name) is RoundsBinding rounds
            ? new NameCompiler(compiler, name).Gather(rounds, which)
            : null;

    private Typed? Rounds(Gathering gathering)
    {
        if (call.Arguments is not [NameExpression name])
        {
            return null;
        }

        var gathered = compiler.Find(name) switch
        {
            RoundsBinding rounds => new NameCompiler(compiler, name).Gather(rounds, gathering),
            null or BrokenBinding => compiler.Compile(name, hint),
            _ => null,
        };

        // Of conditions, min is "in every round" and max is "in any".
        var isExtreme = gathering is Gathering.Lowest or Gathering.Highest;
        return gathered is null || gathered.Type.IsQuantity || (gathered.Type == ValueKind.Truth && isExtreme)
            ? gathered
            : throw compiler.Error(name, $"'{name.Text}' is {gathered.Type.Name}, not a quantity", $"write {Form}");
    }

    private Typed Extreme(Func<Term, Term, Term> choose)
    {
        if (call.Arguments.Count == 1)
        {
            throw compiler.Error(
                call,
                $"'{call.Function}' takes several values, or one from each round of a loop",
                "for the extreme during a step write highest(VALUE) or lowest(VALUE)");
        }

        var (result, second) = compiler.Pair(First, call.Arguments[1], hint);
        result = result.Type.IsQuantity ? result : throw WrongForm();
        foreach (var (index, argument) in call.Arguments.Index().Skip(1))
        {
            var next = index == 1 ? second : compiler.Compile(argument, result.Type);
            compiler.Check(argument, next, result.Type);
            result = Typed.Derived(choose(result.Term, next.Term), result.Type, result, next);
        }

        return result;
    }

    private Typed Number()
    {
        var number = ValueKind.Of(QuantityKind.Number);
        return compiler.Require(First, number) with { Type = number };
    }

    private Typed OnlyIf()
    {
        var (condition, value) = (compiler.Require(First, ValueKind.Truth), compiler.Compile(call.Arguments[1], hint));
        return Typed.Derived(new Conditional(condition.Term, value.Term, Constant.Unknown), value.Type, condition);
    }

    private Typed If()
    {
        var condition = compiler.Require(First, ValueKind.Truth);
        if (condition.Term.Fixed is 0 or 1)
        {
            return compiler.Compile(call.Arguments[condition.Term.Fixed == 1 ? 1 : 2], hint);
        }

        var (then, otherwise) = compiler.Pair(call.Arguments[1], call.Arguments[2], hint);
        compiler.Check(call.Arguments[2], otherwise, then.Type);
        return Typed.Derived(new Conditional(condition.Term, then.Term, otherwise.Term), then.Type, condition);
    }

    private Typed Otherwise()
    {
        if (IsUndeclared())
        {
            return compiler.Compile(call.Arguments[1], hint);
        }

        var value = compiler.Compile(First, hint);
        if (value.Term.Fixed is not (null or double.NaN))
        {
            return value;
        }

        var fallback = compiler.Require(call.Arguments[1], value.Type);
        return value.IsNeverKnown ? fallback : new Typed(new Fallback(value.Term, fallback.Term), value.Type);
    }

    private Typed Integral(Typed input) =>
        Summarise(SummaryKind.Integral, input) with { Type = ValueKind.Of(input.Dimension * ValueKind.Time.Dimension) };

    private Typed Mean()
    {
        var input = compiler.Quantity(First, hint);
        return call.Arguments.Count == 2 && compiler.Compile(call.Arguments[1], null).Type.Matches(ValueKind.Time)
            ? compiler.Watch(call, new RecentMean(input.Term, compiler.Seconds(call.Arguments[1])), input.Type, input)
            : Summarise(SummaryKind.Mean, input);
    }

    private Typed Summarise(SummaryKind kind, Typed input)
    {
        var filter = call.Arguments.Count == 2 ? compiler.Require(call.Arguments[1], ValueKind.Truth) : Typed.Of(true);
        return compiler.Watch(call, new Summary(kind, input.Term, filter.Term), input.Type, input);
    }
}
