namespace TestBench.Core.Quantities;

/// <summary>A unit in which values are shown: the SI value divided by <paramref name="Scale"/>.</summary>
public readonly record struct DisplayUnit(string Symbol, double Scale = 1);

/// <summary>Chooses units and words for showing a dimension.</summary>
public static class DisplayUnits
{
    private static readonly (QuantityKind Kind, DisplayUnit Unit, string Name, string Example)[] Known =
    [
        (QuantityKind.Number, new(""), "a plain number", "3"),
        (QuantityKind.Percent, new("%", 0.01), "a percentage", "50 %"),
        (QuantityKind.Voltage, new("V"), "a voltage", "4.2 V"),
        (QuantityKind.Current, new("A"), "a current", "10 A"),
        (QuantityKind.Resistance, new("Ω"), "a resistance", "100 mΩ"),
        (QuantityKind.Power, new("W"), "a power", "500 W"),
        (QuantityKind.Energy, new("Wh", 3600), "an energy", "100 Wh"),
        (QuantityKind.Charge, new("Ah", 3600), "a charge", "20 Ah"),
        (QuantityKind.Time, new("s"), "a time", "30 min"),
        (QuantityKind.Frequency, new("Hz"), "a frequency", "50 Hz"),
        (QuantityKind.Temperature, new("°C"), "a temperature", "45 °C"),
        (QuantityKind.TemperatureDifference, new("K"), "a temperature difference", "2 K"),
        (QuantityKind.TemperatureRate, new("K/min", 1.0 / 60), "a rate of heating", "1 K/min"),
        (QuantityKind.VoltageRate, new("µV/s", 1e-6), "a voltage drift", "4 µV/s"),
        (QuantityKind.Mass, new("kg"), "a mass", "12 kg"),
        (QuantityKind.Length, new("m"), "a length", "1 m"),
        (QuantityKind.Acceleration, new("m/s²"), "an acceleration", "500 m/s²"),
        (QuantityKind.SpectralDensity, new("(m/s²)²/Hz"), "a spectral density", "1.2 (m/s²)²/Hz"),
        (QuantityKind.ResistancePerVolt, new("Ω/V"), "a resistance per volt", "100 Ω/V"),
        (QuantityKind.JouleIntegral, new("A²s"), "an I²t", "1000 A²s"),
        (QuantityKind.Capacitance, new("µF", 1e-6), "a capacitance", "220 µF"),
        (QuantityKind.Inductance, new("µH", 1e-6), "an inductance", "33 µH"),
        (QuantityKind.HeatCapacity, new("J/K"), "a heat capacity", "900 J/K"),
        (QuantityKind.ThermalConductance, new("W/K"), "a thermal conductance", "0.5 W/K"),
    ];

    public static DisplayUnit Fixed(Dimension dimension) =>
        IndexOf(dimension) is var i and >= 0 ? Known[i].Unit : new DisplayUnit(Spell(dimension));

    public static DisplayUnit Suiting(Dimension dimension, double value)
    {
        var unit = Fixed(dimension);
        var size = Math.Abs(value / unit.Scale);
        return (unit.Symbol, size) switch
        {
            ("s", >= 3600) => new("h", 3600),
            ("s", >= 120) => new("min", 60),
            ("s" or "V" or "A" or "Ω" or "m" or "Ah", > 0 and < 1) => new("m" + unit.Symbol, unit.Scale / 1000),
            ("Ω", >= 1e6) => new("MΩ", 1e6),
            ("Ω" or "W" or "Wh" or "Ω/V", >= 10_000) => new("k" + unit.Symbol, unit.Scale * 1000),
            _ => unit,
        };
    }

    /// <summary>"a voltage", for messages.</summary>
    public static string Name(Dimension dimension) =>
        IndexOf(dimension) is var i and >= 0 ? Known[i].Name : $"a value in {Spell(dimension)}";

    public static string Example(Dimension dimension) =>
        IndexOf(dimension) is var i and >= 0 ? Known[i].Example : $"1 {Spell(dimension)}";

    private static int IndexOf(Dimension dimension) =>
        Array.FindIndex(Known, known => Dimension.Of(known.Kind) == dimension);

    private static string Spell(Dimension d)
    {
        (string Symbol, int Power)[] parts =
            [("V", d.Volt), ("A", d.Ampere), ("K", d.Kelvin), ("m", d.Metre), ("kg", d.Kilogram), ("s", d.Second)];
        return string.Join(
            "·", parts.Where(p => p.Power != 0).Select(p => p.Power == 1 ? p.Symbol : $"{p.Symbol}^{p.Power}"));
    }
}
