namespace TestBench.Core.Quantities;

/// <summary>What a number measures, as powers of volt, ampere, second, kelvin, metre and kilogram.</summary>
public readonly record struct Dimension(
    int Volt = 0, int Ampere = 0, int Second = 0, int Kelvin = 0, int Metre = 0, int Kilogram = 0)
{
    /// <summary>A temperature on the Celsius scale, as against a difference in kelvin.</summary>
    public bool IsCelsius { get; init; }

    /// <summary>A pure number that is written and shown in percent.</summary>
    public bool IsPercent { get; init; }

    public bool IsPureNumber => Plain == default;

    /// <summary>The same powers, with no scale: the dimension of a difference of two such values.</summary>
    public Dimension Plain => this with { IsCelsius = false, IsPercent = false };

    public static Dimension Of(QuantityKind kind) => kind switch
    {
        QuantityKind.Number => default,
        QuantityKind.Percent => new() { IsPercent = true },
        QuantityKind.Voltage => new(Volt: 1),
        QuantityKind.Current => new(Ampere: 1),
        QuantityKind.Resistance => new(Volt: 1, Ampere: -1),
        QuantityKind.Power => new(Volt: 1, Ampere: 1),
        QuantityKind.Energy => new(Volt: 1, Ampere: 1, Second: 1),
        QuantityKind.Charge => new(Ampere: 1, Second: 1),
        QuantityKind.Time => new(Second: 1),
        QuantityKind.Frequency => new(Second: -1),
        QuantityKind.Temperature => new(Kelvin: 1) { IsCelsius = true },
        QuantityKind.TemperatureDifference => new(Kelvin: 1),
        QuantityKind.TemperatureRate => new(Kelvin: 1, Second: -1),
        QuantityKind.VoltageRate => new(Volt: 1, Second: -1),
        QuantityKind.Mass => new(Kilogram: 1),
        QuantityKind.Length => new(Metre: 1),
        QuantityKind.Acceleration => new(Metre: 1, Second: -2),
        QuantityKind.SpectralDensity => new(Metre: 2, Second: -3),
        QuantityKind.ResistancePerVolt => new(Ampere: -1),
        QuantityKind.JouleIntegral => new(Ampere: 2, Second: 1),
        QuantityKind.Capacitance => new(Volt: -1, Ampere: 1, Second: 1),
        QuantityKind.Inductance => new(Volt: 1, Ampere: -1, Second: 1),
        QuantityKind.HeatCapacity => new(Volt: 1, Ampere: 1, Second: 1, Kelvin: -1),
        QuantityKind.ThermalConductance => new(Volt: 1, Ampere: 1, Kelvin: -1),
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };

    public static Dimension operator *(Dimension a, Dimension b) => new(
        a.Volt + b.Volt,
        a.Ampere + b.Ampere,
        a.Second + b.Second,
        a.Kelvin + b.Kelvin,
        a.Metre + b.Metre,
        a.Kilogram + b.Kilogram);

    public static Dimension operator /(Dimension a, Dimension b) => a * b.Power(-1);

    public Dimension Power(int n) => new(Volt * n, Ampere * n, Second * n, Kelvin * n, Metre * n, Kilogram * n);

    /// <summary>Whether the two can be compared. Percent and plain numbers can; °C and K cannot.</summary>
    public bool Matches(Dimension other) => Plain == other.Plain && IsCelsius == other.IsCelsius;

    public bool Is(QuantityKind kind) => Matches(Of(kind));
}
