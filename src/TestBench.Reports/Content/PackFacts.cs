using TestBench.Core;
using TestBench.Core.Packs;
using TestBench.Core.Quantities;

namespace TestBench.Reports.Content;

/// <summary>What the maker declares of a pack. Every pack gives the same names in the same order.</summary>
internal static class PackFacts
{
    public static IReadOnlyList<(string Name, string Value)> Of(Pack pack, Language language)
    {
        var (limits, cycling) = (pack.Limits, pack.Cycling);
        var undeclared = language.Say("not declared", "tidak dinyatakan");
        (string, string) Fact(string english, string indonesian, double? value, QuantityKind kind) =>
            (language.Say(english, indonesian), value is { } known ? language.Show(known, kind) : undeclared);

        return
        [
            (language.Say("Pack", "Pak baterai"), pack.Title.In(language)),
            (language.Say("Manufacturer", "Produsen"), pack.Manufacturer ?? undeclared),
            (language.Say("Cells in series", "Sel seri"), $"{pack.CellsInSeries} × {NameOf(pack.Chemistry, language)}"),
            (language.Say("Vehicle", "Kendaraan"),
                pack.Vehicle == Vehicle.Car
                    ? language.Say("car", "mobil")
                    : language.Say("motorcycle", "sepeda motor")),
            Fact("Rated capacity", "Kapasitas pengenal", pack.Capacity, QuantityKind.Charge),
            Fact("Nominal voltage", "Tegangan nominal", pack.NominalVoltage, QuantityKind.Voltage),
            Fact("Charge voltage", "Tegangan pengisian", cycling.ChargeVoltage, QuantityKind.Voltage),
            Fact("Empty voltage", "Tegangan kosong", cycling.EmptyVoltage, QuantityKind.Voltage),
            Fact("Highest voltage", "Tegangan maks.", pack.MaxVoltage, QuantityKind.Voltage),
            Fact("Lowest voltage", "Tegangan min.", pack.MinVoltage, QuantityKind.Voltage),
            Fact("Highest cell voltage", "Tegangan sel maks.", limits.MaxCellVoltage, QuantityKind.Voltage),
            Fact("Lowest cell voltage", "Tegangan sel min.", limits.MinCellVoltage, QuantityKind.Voltage),
            Fact("Charge limit", "Batas arus isi", limits.MaxChargeCurrent, QuantityKind.Current),
            Fact("Discharge limit", "Batas arus lepas", limits.MaxDischargeCurrent, QuantityKind.Current),
            Fact("Temperature limit", "Batas suhu", limits.MaxTemperature, QuantityKind.Temperature),
            Fact("Cell spread limit", "Batas selisih sel", limits.MaxCellSpread, QuantityKind.Voltage),
            Fact("Reaction time", "Waktu reaksi", limits.ReactionTime, QuantityKind.Time),
            Fact("Short-circuit time", "Waktu korsleting", limits.ShortCircuitTime, QuantityKind.Time),
            Fact("Mass", "Massa", pack.Mass, QuantityKind.Mass),
            Fact("Fuse or breaker", "Sekring/pemutus", pack.PassiveProtection?.Rating, QuantityKind.Current),
        ];
    }

    private static string NameOf(Chemistry chemistry, Language language) =>
        chemistry == Chemistry.LeadAcid
            ? language.Say("lead-acid", "asam timbal")
            : chemistry.ToString().ToUpperInvariant();
}
