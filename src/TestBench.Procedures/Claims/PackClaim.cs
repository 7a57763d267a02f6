using TestBench.Core.Channels;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Packs;
using TestBench.Core.Quantities;
using TestBench.Procedures.Expressions;
using TestBench.Procedures.Syntax;
using TestBench.Procedures.Terms;
using TestBench.Procedures.Tracking;

namespace TestBench.Procedures.Claims;

/// <summary>A <c>declared</c> value of a pack file, worked out away from a run. For one thread at a time.</summary>
public sealed class PackClaim
{
    private readonly Term term;
    private readonly Scan scan = Scan.Empty;

    private PackClaim(Typed typed)
    {
        (term, Dimension) = (typed.Term, typed.Dimension);
        scan.Row = [.. Enum.GetValues<Channel>().Select(_ => float.NaN)];
    }

    public Dimension Dimension { get; }

    /// <summary>The value, if it rests on no reading.</summary>
    public double? Fixed => term.Fixed;

    /// <param name="expected">Tells 45C from 5C.</param>
    /// <returns>Null if the pack has no such claim, or after reporting what is wrong with it.</returns>
    public static PackClaim? Compile(Pack pack, string name, DiagnosticList diagnostics, QuantityKind? expected = null)
    {
        if (pack.Declared.FirstOrDefault(claim => KeyNames.Same(claim.Key, name)).Value is not { } source)
        {
            return null;
        }

        var scope = new Scope();
        var names = new Dictionary<string, Binding>(BenchNames.For(null)) { ["pack"] = PackNames.Of(pack, scope) };
        try
        {
            var context = new ExpressionContext(names, pack.Capacity, diagnostics);
            var compiler = new ExpressionCompiler(context, source, scope, null);
            return new PackClaim(compiler.Compile(expected is { } kind ? ValueKind.Of(kind) : null));
        }
        catch (ExpressionException error)
        {
            diagnostics.AddRange(error.Diagnostic is null ? [] : [error.Diagnostic]);
            return null;
        }
    }

    /// <summary>In SI units, with positive current charging. NaN if it rests on a reading that is not given.</summary>
    public double Value(double voltage, double current, double temperature, double soc)
    {
        scan.Row[(int)Channel.Voltage] = (float)voltage;
        scan.Row[(int)Channel.Current] = (float)current;
        scan.Row[(int)Channel.Temperature] = (float)temperature;
        scan.Row[(int)Channel.Soc] = (float)soc;
        return term.Value(scan);
    }
}
