using System.Globalization;

namespace TestBench.Core.Quantities;

/// <summary>A value in SI units with its dimension. NaN is "not known".</summary>
public readonly record struct Quantity(double Value, Dimension Dimension)
{
    public Quantity(double value, QuantityKind kind)
        : this(value, Dimension.Of(kind))
    {
    }

    public bool IsKnown => double.IsFinite(Value);

    /// <summary>The value in the one unit that data files use for its dimension: V, A, Ah, Wh, s, °C, %.</summary>
    public (double Value, string Unit) InFixedUnit()
    {
        var unit = DisplayUnits.Fixed(Dimension);
        return (Value / unit.Scale, unit.Symbol);
    }

    /// <summary>For a person: a unit that suits the size, and four or five significant digits.</summary>
    public string ToString(Language language)
    {
        if (!IsKnown)
        {
            return "—";
        }

        var unit = DisplayUnits.Suiting(Dimension, Value);
        var shown = Value / unit.Scale;
        var format = Math.Abs(shown) switch
        {
            >= 1000 => "0",
            >= 10 => "0.##",
            >= 0.1 or 0 => "0.###",
            _ => "0.#####",
        };
        var number = shown.ToString(format, CultureInfo.InvariantCulture);
        number = number == "-0" ? "0" : number;
        return $"{(language == Language.Indonesian ? number.Replace('.', ',') : number)} {unit.Symbol}".TrimEnd();
    }

    public LocalText ToText() => LocalText.Compose(ToString);

    public override string ToString() => ToString(Language.English);
}
