using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Syntax;
using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Expressions;

/// <summary>What all the expressions of one test share.</summary>
/// <param name="capacity">The pack's rated capacity, for C-rates.</param>
internal sealed class ExpressionContext(
    IReadOnlyDictionary<string, Binding> builtIn, double capacity, DiagnosticList diagnostics)
{
    /// <summary>Each level takes stack, whether it is a bracket, an operator in a chain or a name.</summary>
    private const int Deepest = 4 * InputLimits.ExpressionNesting;

    private readonly Dictionary<Scalar, Expression> parsed = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<(Step, Watch), Watched> watches = [];
    private int depth;
    private int terms;
    private int termsOfTest;

    public IReadOnlyDictionary<string, Binding> BuiltIn { get; } = builtIn;

    public double Capacity { get; } = capacity;

    public int Slots { get; private set; }

    /// <summary>The columns of a row that any expression reads.</summary>
    public HashSet<int> Columns { get; } = [];

    /// <summary>The definitions that are being written out, one inside the other.</summary>
    public HashSet<(Scalar Text, Scope Scope)> Expanding { get; } = [];

    /// <summary>An expression is read only to learn about it: that is no use of its parameters.</summary>
    public bool IsProbing { get; private set; }

    public Expression Parse(Scalar source) =>
        parsed.TryGetValue(source, out var known) ? known : parsed[source] = ExpressionParser.Parse(source);

    public int NewSlot() => Slots++;

    /// <summary>The same watch, written twice in a step, is kept once.</summary>
    public Watched Watch(Step step, Watch watch) => watches.TryGetValue((step, watch), out var known)
        ? known
        : watches[(step, watch)] = new Watched(step, NewSlot(), watch);

    public void Warn(SourcePlace place, string problem, string mend)
    {
        if (!IsProbing)
        {
            diagnostics.Warning(place, problem, mend);
        }
    }

    /// <returns>Null, with nothing reported, if it cannot be read.</returns>
    public Typed? Probe(Func<Typed> read)
    {
        var before = (depth, terms, IsProbing);
        IsProbing = true;
        try
        {
            return read();
        }
        catch (ExpressionException)
        {
            return null;
        }
        finally
        {
            (depth, terms, IsProbing) = before;
        }
    }

    public void BeginExpression() => (depth, terms) = (0, 0);

    public void Enter(Scalar source) => Grow(source, 1, ++depth);

    public void Leave() => depth--;

    /// <summary>Counts a term that was compiled earlier as a part of the present expression.</summary>
    public void Include(Scalar source, Term term) =>
        Grow(source, term.WithAllParts().Count() - 1, depth + term.Depth());

    /// <summary>Counts terms against the test's limit only.</summary>
    public void Spend(Scalar source, int count)
    {
        termsOfTest += count;
        if (termsOfTest > InputLimits.TestTerms)
        {
            throw new InputException(
                source.Place,
                $"the test has more than {InputLimits.TestTerms} terms once its loops and names are written out",
                "repeat less often, or write shorter expressions");
        }
    }

    private void Grow(Scalar source, int count, int reached)
    {
        Spend(source, count);
        terms += count;
        if (terms > InputLimits.ExpressionTerms || reached > Deepest)
        {
            var excess = reached > Deepest
                ? $"is more than {Deepest} operators and names deep"
                : $"has more than {InputLimits.ExpressionTerms} terms";
            throw new ExpressionException(
                source.Place,
                $"with its names written out, the expression {excess}",
                "split it, with a part in the 'measure' of an earlier step");
        }
    }
}
