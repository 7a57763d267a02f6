using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Syntax;
using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Expressions;

/// <summary>What all the expressions of one test share.</summary>
/// <param name="capacity">The pack's rated capacity, for C-rates.</param>
internal sealed class ExpressionContext(IReadOnlyDictionary<string, Binding> builtIn, double capacity)
{
    private readonly Dictionary<Scalar, Expression> parsed = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<(Step, Watch), Watched> watches = [];

    public IReadOnlyDictionary<string, Binding> BuiltIn { get; } = builtIn;

    public double Capacity { get; } = capacity;

    public int Slots { get; private set; }

    /// <summary>The columns of a row that any expression reads.</summary>
    public HashSet<int> Columns { get; } = [];

    /// <summary>How deep the present expression is, and how many terms it has, with its named parts written out.</summary>
    public (int Depth, int Terms) Size { get; set; }

    public Expression Parse(Scalar source) =>
        parsed.TryGetValue(source, out var known) ? known : parsed[source] = ExpressionParser.Parse(source);

    public int NewSlot() => Slots++;

    /// <summary>The same watch, written twice in a step, is kept once.</summary>
    public Watched Watch(Step step, Watch watch) => watches.TryGetValue((step, watch), out var known)
        ? known
        : watches[(step, watch)] = new Watched(step, NewSlot(), watch);

    public void Enter(Scalar source)
    {
        Size = (Size.Depth + 1, Size.Terms + 1);
        if (Size.Depth > 4 * InputLimits.ExpressionNesting || Size.Terms > InputLimits.ExpressionTerms)
        {
            throw new ExpressionException(
                source.Place,
                "the expression is too large with its names written out, or a name is defined by itself",
                $"keep it under {InputLimits.ExpressionTerms} terms, with no name that leads back to itself");
        }
    }

    public void Leave() => Size = Size with { Depth = Size.Depth - 1 };
}
