using System.Collections.Frozen;
using TestBench.Core.Diagnostics;

namespace TestBench.Core.Quantities;

/// <summary>Every way in which a unit may be written.</summary>
internal static class UnitSpellings
{
    private static readonly FrozenDictionary<string, Quantity> Exact = Build().ToFrozenDictionary();

    private static readonly ILookup<string, string> AnyCase =
        Exact.Keys.ToLookup(spelling => spelling, StringComparer.OrdinalIgnoreCase);

    public static int LongestSpelling { get; } = Exact.Keys.Max(spelling => spelling.Length);

    /// <summary>The size of one such unit.</summary>
    public static bool TryFind(string spelling, out Quantity unit)
    {
        if (Exact.TryGetValue(spelling, out unit))
        {
            return true;
        }

        // Another letter case is accepted unless it could turn milli into mega, as in MV, MOHM or mohm/V.
        var known = AnyCase[spelling].FirstOrDefault(known => !IsMilliOrMega(known) || KeepsPrefix(spelling, known));
        return known is not null && Exact.TryGetValue(known, out unit);
    }

    /// <summary>What to write in place of a spelling that is not a unit, if it is close to one.</summary>
    public static string? MendFor(string spelling) => spelling switch
    {
        "g" or "G" => "write 'gn' for an acceleration or 'gram' for a mass",
        "°F" or "degF" => "write a temperature in °C",
        _ when AnyCase[spelling].Any(IsMilliOrMega) =>
            $"m is milli and M is mega, so write it exactly: '{string.Join("' or '", AnyCase[spelling].Take(2))}'",
        { Length: > 1 } when Suggestion.Closest(spelling, Exact.Keys) is { } close => $"did you mean '{close}'?",
        _ => null,
    };

    private static bool IsMilliOrMega(string known) => known[0] is 'm' or 'M' && Exact.ContainsKey(known[1..]);

    // In a word that is all capitals, the M says nothing.
    private static bool KeepsPrefix(string spelling, string known) =>
        spelling[0] == known[0] && spelling.Any(char.IsLower);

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
                var factor = prefix switch { 'G' => 1e9, 'M' => 1e6, 'k' => 1e3, 'm' => 1e-3, _ => 1e-6 };
                Add(kind, size * factor, prefix + spellings.Replace("|", "|" + prefix, StringComparison.Ordinal));
            }
        }

        const string Micro = "uµμ";
        const string Ohm = "\u03A9|\u2126|ohm|Ohm|ohms";
        Add(QuantityKind.Percent, 0.01, "%|%RH|% RH|percent|persen");
        AddPrefixed(QuantityKind.Voltage, 1, "V|volt|volts", "km" + Micro);
        AddPrefixed(QuantityKind.Current, 1, "A|amp|amps|ampere", "km" + Micro);
        AddPrefixed(QuantityKind.Resistance, 1, Ohm, "GMkm" + Micro);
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
        Add(QuantityKind.Temperature, 1, "°C|ºC|˚C|oC|° C|℃|degC|deg C|celsius|celcius");
        Add(QuantityKind.TemperatureDifference, 1, "K|kelvin");
        Add(QuantityKind.TemperatureRate, 1, "K/s|°C/s");
        Add(QuantityKind.TemperatureRate, 1.0 / 60, "K/min|°C/min|ºC/min|degC/min|K/menit|°C/menit");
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
