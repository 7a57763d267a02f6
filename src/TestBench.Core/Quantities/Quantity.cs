using System.Globalization;

namespace TestBench.Core.Quantities;

/// <summary>A value in SI units with its dimension. NaN is "not known".</summary>
public readonly record struct Quantity(double Value, Dimension Dimension)
{
    private const int MostExtraDecimals = 4;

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
    public string ToString(Language language) => ToString(language, moreDecimals: 0);

    public LocalText ToText() => LocalText.Compose(ToString);

    /// <summary>With as many more digits as tell it from another value: 101.003 V beside a limit of 101 V.</summary>
    public LocalText ToTextBeside(Quantity other)
    {
        var (own, more) = (this, 0);
        while (more <= MostExtraDecimals && ToString(default, more) == other.ToString(default, more))
        {
            more++;
        }

        return more > MostExtraDecimals ? ToText() : LocalText.Compose(language => own.ToString(language, more));
    }

    public override string ToString() => ToString(Language.English);

    private string ToString(Language language, int moreDecimals)
    {
        if (!IsKnown)
        {
            return "—";
        }

        var unit = DisplayUnits.Suiting(Dimension, Value);
        var shown = Value / unit.Scale;
        var format = Math.Abs(shown) switch
        {
            >= 1000 => "0.",
            >= 10 => "0.##",
            >= 0.1 or 0 => "0.###",
            _ => "0.#####",
        };
        var number = shown.ToString(format + new string('#', moreDecimals), CultureInfo.InvariantCulture);
        number = number == "-0" ? "0" : number;
        return $"{(language == Language.Indonesian ? number.Replace('.', ',') : number)} {unit.Symbol}".TrimEnd();
    }
}
