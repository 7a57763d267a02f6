using System.Collections.Frozen;

namespace TestBench.Core.Quantities;

/// <summary>Every way in which a unit may be written.</summary>
internal static class UnitSpellings
{
    private static readonly FrozenDictionary<string, Quantity> Exact = Build().ToFrozenDictionary();

    // Another letter case is accepted unless it could turn milli into mega, gram into g-force or ms into mS.
    private static readonly FrozenDictionary<string, Quantity> AnyCase = Exact
        .GroupBy(unit => unit.Key, StringComparer.OrdinalIgnoreCase)
        .Where(same => same.Select(unit => unit.Value).Distinct().Count() == 1)
        .ToFrozenDictionary(same => same.Key, same => same.First().Value, StringComparer.OrdinalIgnoreCase);

    public static int LongestSpelling { get; } = Exact.Keys.Max(spelling => spelling.Length);

    public static IEnumerable<string> All => Exact.Keys;

    /// <summary>The size of one such unit.</summary>
    public static bool TryFind(string spelling, out Quantity unit)
    {
        if (Exact.TryGetValue(spelling, out unit))
        {
            return true;
        }

        var couldBeMega = spelling.Length <= 3 && spelling[0] == 'M' && !spelling.Equals("MIN", StringComparison.OrdinalIgnoreCase);
        return !couldBeMega && AnyCase.TryGetValue(spelling, out unit);
    }

    private static Dictionary<string, Quantity> Build()
    {
        var units = new Dictionary<string, Quantity>();

        void Add(QuantityKind kind, double size, string spellings)
        {
            foreach (var spelling in spellings.Split('|'))
            {
                units[spelling] = new Quantity(size, kind);
            }
        }

        void AddPrefixed(QuantityKind kind, double size, string spellings, string prefixes)
        {
            Add(kind, size, spellings);
            foreach (var prefix in prefixes)
            {
                var factor = prefix switch { 'M' => 1e6, 'k' => 1e3, 'm' => 1e-3, _ => 1e-6 };
                Add(kind, size * factor, prefix + spellings.Replace("|", "|" + prefix, StringComparison.Ordinal));
            }
        }

        const string Micro = "uµμ";
        const string Ohm = "\u03A9|\u2126|ohm|Ohm|ohms";
        Add(QuantityKind.Percent, 0.01, "%|%RH|% RH|percent|persen");
        AddPrefixed(QuantityKind.Voltage, 1, "V|volt|volts", "km" + Micro);
        AddPrefixed(QuantityKind.Current, 1, "A|amp|amps|ampere", "km" + Micro);
        AddPrefixed(QuantityKind.Resistance, 1, Ohm, "Mkm" + Micro);
        AddPrefixed(QuantityKind.ResistancePerVolt, 1, "\u03A9/V|\u2126/V|ohm/V|Ohm/V|ohm per volt", "Mk");
        AddPrefixed(QuantityKind.Power, 1, "W|watt", "km");
        AddPrefixed(QuantityKind.Energy, 3600, "Wh", "km");
        AddPrefixed(QuantityKind.Energy, 1, "J", "k");
        AddPrefixed(QuantityKind.Charge, 3600, "Ah", "m");
        AddPrefixed(QuantityKind.Time, 1, "s", "m" + Micro);
        Add(QuantityKind.Time, 1, "sec|second|seconds|detik|dtk");
        Add(QuantityKind.Time, 60, "min|mins|minute|minutes|menit|mnt");
        Add(QuantityKind.Time, 3600, "h|hr|hrs|hour|hours|jam");
        Add(QuantityKind.Time, 86_400, "d|day|days|hari");
        AddPrefixed(QuantityKind.Frequency, 1, "Hz", "k");
        Add(QuantityKind.Temperature, 1, "°C|ºC|° C|℃|degC|deg C|celsius");
        Add(QuantityKind.TemperatureDifference, 1, "K|kelvin");
        Add(QuantityKind.TemperatureRate, 1, "K/s|°C/s");
        Add(QuantityKind.TemperatureRate, 1.0 / 60, "K/min|°C/min|K/menit|°C/menit");
        Add(QuantityKind.TemperatureRate, 1.0 / 3600, "K/h|°C/h|K/jam|°C/jam");
        AddPrefixed(QuantityKind.VoltageRate, 1, "V/s", "m" + Micro);
        AddPrefixed(QuantityKind.VoltageRate, 1.0 / 3600, "V/h", "m");
        Add(QuantityKind.Mass, 1, "kg");
        Add(QuantityKind.Mass, 1e-3, "gram");
        AddPrefixed(QuantityKind.Length, 1, "m", "m");
        Add(QuantityKind.Length, 0.01, "cm");
        Add(QuantityKind.Acceleration, 1, "m/s²|m/s2|m/s^2");
        Add(QuantityKind.Acceleration, 9.80665, "gn");
        Add(QuantityKind.SpectralDensity, 1, "(m/s²)²/Hz|(m/s2)2/Hz|(m/s^2)^2/Hz|m²/s³|m2/s3");
        Add(QuantityKind.JouleIntegral, 1, "A²s|A2s");
        Add(QuantityKind.Capacitance, 1e-6, "uF|µF|μF");
        Add(QuantityKind.Inductance, 1e-6, "uH|µH|μH");
        AddPrefixed(QuantityKind.HeatCapacity, 1, "J/K", "k");
        AddPrefixed(QuantityKind.ThermalConductance, 1, "W/K", "m");
        return units;
    }
}
