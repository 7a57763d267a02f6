using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Packs;
using TestBench.Core.Quantities;

namespace TestBench.Simulation.Behaviours;

/// <summary>A value that was written outright, or relative to something that the pack declares.</summary>
internal readonly record struct Level(double Fixed, double Share, bool IsRelative)
{
    public static Level Of(double share, double plus = 0) => new(plus, share, IsRelative: true);

    /// <summary>Null if it is relative to something that the pack does not declare.</summary>
    public double? From(double? reference) => IsRelative ? Fixed + Share * reference : Fixed;

    public double From(double reference) => Fixed + Share * reference;
}

/// <summary>Reads the values of behaviour files that may be relative, and reports those that cannot be read.</summary>
internal sealed class Levels(Pack pack, DiagnosticList diagnostics)
{
    /// <summary>A temperature is relative when written in kelvin, and anything else when written in percent.</summary>
    public Level? Read(Scalar? written, QuantityKind kind, bool mayBeNegative = false)
    {
        var isTemperature = kind == QuantityKind.Temperature;
        if (written is not null && kind != QuantityKind.Percent && Literal(written) is { } quantity)
        {
            if (isTemperature && quantity.Dimension.Is(QuantityKind.TemperatureDifference))
            {
                return Level.Of(1, quantity.Value);
            }

            if (!isTemperature && quantity.Dimension.IsPercent)
            {
                return Level.Of(Checked(written, quantity.Value, mayBeNegative));
            }
        }

        return Value(written, kind, mayBeNegative || isTemperature) is { } value ? new Level(value, 0, false) : null;
    }

    public double? Value(Scalar? written, QuantityKind kind, bool mayBeNegative = false)
    {
        if (written is null)
        {
            return null;
        }

        try
        {
            return Checked(
                written, QuantityReader.Parse(written.Text, Dimension.Of(kind), pack.Capacity), mayBeNegative);
        }
        catch (QuantityException error)
        {
            diagnostics.Error(written.Place, error.Problem, error.Mend);
            return null;
        }
    }

    /// <summary>A claim under the pack's <c>declared</c>, if it is a plain value of that kind.</summary>
    public double? Declared(string name, QuantityKind kind)
    {
        var claim = pack.Declared.FirstOrDefault(entry => KeyNames.Same(entry.Key, name)).Value;
        return claim is null ? null : new Levels(pack, new DiagnosticList()).Value(claim, kind, mayBeNegative: true);
    }

    /// <summary>An operator's answer: 1 or 0 for yes or no, else the value in SI units.</summary>
    public Quantity? Answer(Scalar written)
    {
        if (ScalarReader.ReadYesNo(written.Text) is { } yes)
        {
            return new Quantity(yes ? 1 : 0, QuantityKind.Number);
        }

        var quantity = Literal(written);
        if (quantity is null)
        {
            diagnostics.Error(
                written.Place, $"'{written}' is not an answer", "write yes, no, or a value with its unit");
        }

        return quantity;
    }

    private static Quantity? Literal(Scalar written)
    {
        try
        {
            return QuantityReader.ParseLiteral(written.Text).Quantity;
        }
        catch (QuantityException)
        {
            return null;
        }
    }

    private double Checked(Scalar written, double value, bool mayBeNegative)
    {
        if (value < 0 && !mayBeNegative)
        {
            diagnostics.Error(written.Place, $"'{written}' is negative", "write its size, with no sign");
        }

        return value;
    }
}
