using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Core.Quantities;
using TestBench.Procedures.Expressions;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Syntax;
using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Compilation;

/// <summary>A place in a procedure from which values are read. What is wrong is reported, and gives null.</summary>
internal sealed record Site(TestBuilder Test, SourceFile File, Scope Scope)
{
    /// <summary>Ten years.</summary>
    private const double LongestTime = 10 * 365 * 86_400.0;

    /// <summary>The step whose scans an expression may look back over.</summary>
    public Step? During { get; init; }

    /// <summary>The files whose <c>use</c> led here.</summary>
    public IReadOnlyList<string> Chain { get; init; } = [];

    public DiagnosticList Diagnostics => Test.Diagnostics;

    public Site Inner() => this with { Scope = new Scope(Scope) };

    /// <summary>Where a step's ends and checks stand. Its own values can be read with its id or without.</summary>
    public Site Within(Step step, IReadOnlyDictionary<string, Binding> members)
    {
        var inner = Inner() with { During = step };
        if (step.Id is { } id && !members.ContainsKey(id) && Scope.Find(id) is null or GroupBinding)
        {
            inner.Scope.Define(id, new GroupBinding(members) { Behind = StepNames.Of(step) });
        }

        return inner;
    }

    /// <param name="type">What it must be; null for anything.</param>
    public Typed? Value(Scalar source, ValueKind? type) => Attempt(() =>
    {
        var compiler = Compiler(source);
        var typed = type is null ? compiler.Compile(hint: null) : compiler.Require(type);
        Test.Expressions.Columns.UnionWith(typed.Term.WithAllParts().OfType<Reading>().Select(read => read.Column));
        return typed;
    });

    public Typed? Condition(Scalar source) => Value(source, ValueKind.Truth);

    /// <summary>A value that the bench acts on, and so cannot do without.</summary>
    public Typed? Setting(Scalar source, QuantityKind kind)
    {
        var typed = Value(source, ValueKind.Of(kind));
        var (problem, mend) = typed switch
        {
            { IsNeverKnown: true } => Lack(typed),
            { Term.Fixed: < 0 or > LongestTime } when kind == QuantityKind.Time =>
                ($"comes to {typed.Show()}", "write a time from zero to ten years"),
            _ => ("", ""),
        };
        if (problem == "")
        {
            return typed;
        }

        Diagnostics.Error(source.Place, $"this {problem}", mend);
        return null;
    }

    /// <summary>A setting that is above zero, if it is known before the run.</summary>
    public Typed? Positive(Scalar source, QuantityKind kind)
    {
        var typed = Setting(source, kind);
        if (typed?.Term.Fixed is not <= 0)
        {
            return typed;
        }

        Diagnostics.Error(source.Place, $"this comes to {typed.Show()}", "write a value above zero");
        return null;
    }

    public double? Fixed(Scalar source, QuantityKind kind) => Settled(source, Setting(source, kind));

    public double? FixedPositive(Scalar source, QuantityKind kind) => Settled(source, Positive(source, kind));

    public int? Count(Scalar source)
    {
        var count = FixedPositive(source, QuantityKind.Number);
        if (count is { } number && (Math.Abs(number - Math.Round(number)) > 1e-9 * number || number > int.MaxValue))
        {
            Diagnostics.Error(source.Place, $"'{source}' cannot be counted", "write a whole number");
            return null;
        }

        return count is null ? null : (int)Math.Round(count.Value);
    }

    /// <summary>A condition that is settled before the run: 1, 0 or NaN; 1 if there is none.</summary>
    public double? Truth(Scalar? source) => source is null ? 1 : Settled(source, Condition(source));

    public bool Holds(Scalar? source) => Truth(source) == 1;

    public ExpressionCompiler Compiler(Scalar source) => new(Test.Expressions, source, Scope, During);

    public T? Attempt<T>(Func<T?> read)
        where T : class
    {
        try
        {
            Test.Expressions.BeginExpression();
            return read();
        }
        catch (ExpressionException error)
        {
            Diagnostics.AddRange(error.Diagnostic is null ? [] : [error.Diagnostic]);
            return null;
        }
    }

    /// <summary>Defines a name, unless the bench has it already or an expression could not spell it.</summary>
    public void Define(string written, SourcePlace place, Binding binding)
    {
        if (Name(written, place) is not { } name)
        {
            return;
        }

        if (Test.Expressions.BuiltIn.ContainsKey(name) || StepNames.IsCommon(name))
        {
            RefuseBuiltIn(name, place);
        }
        else if (Scope.DefinesItself(name))
        {
            Diagnostics.Error(place, $"'{name}' is defined twice here", "give one of them another name");
        }
        else
        {
            Scope.Define(name, binding);
        }
    }

    /// <summary>Defines a measurement or an answer.</summary>
    public void DefineResult(string name, SourcePlace place, Binding binding, string? expression = null)
    {
        if (Scope.Find(name) is WrittenBinding && name != expression)
        {
            Diagnostics.Warning(
                place,
                $"in this step's checks, '{name}' hides the parameter or 'let' of that name",
                "give one of them another name");
        }

        Scope.Define(name, binding);
    }

    public void WarnIfNeverKnown(Scalar? source, Typed? typed, string consequence)
    {
        if (source is not null && typed is { IsNeverKnown: true })
        {
            var (problem, mend) = Lack(typed);
            Diagnostics.Warning(source.Place, $"{consequence}: it {problem}", mend);
        }
    }

    public void RefuseBuiltIn(string name, SourcePlace place) =>
        Diagnostics.Error(place, $"'{name}' is the name of something that the bench reads", $"call it 'test_{name}'");

    public string? Name(string written, SourcePlace place)
    {
        var name = KeyNames.Normalise(written);
        if (name is [not (>= '0' and <= '9'), ..]
            && name.All(letter => char.IsLetterOrDigit(letter) || letter == '_')
            && !ExpressionParser.IsKeyword(name))
        {
            return name;
        }

        Diagnostics.Error(place, $"'{written}' cannot be a name", "write letters, digits and _, with a letter first");
        return null;
    }

    public static (string Problem, string Mend) Lack(Typed typed) => typed.Missing switch
    {
        null => ("can never be worked out", "check its values, and that nothing is divided by zero"),
        NameCompiler.Previous => ("needs the round before the first", "apply it only when 'round > 1'"),
        var name when name.StartsWith("pack.", StringComparison.Ordinal) =>
            ($"needs '{name[5..]}', which the pack file does not declare", "add it to the pack file"),
        var name =>
            ($"needs '{name}', which this pack's BMS does not report", "map it in the pack file's 'bms' section"),
    };

    private double? Settled(Scalar source, Typed? typed)
    {
        if (typed is { Term.Fixed: null })
        {
            Diagnostics.Error(
                source.Place, "this is not known before the run", "use only pack, standard and parameters");
        }

        return typed?.Term.Fixed;
    }
}
