using TestBench.Bms;
using TestBench.Core.Documents;
using TestBench.Core.Packs;
using TestBench.Core.Quantities;

namespace TestBench.Lab.Authoring;

/// <summary>Fills a new pack file with a signal map, and with example voltages that suit its cells.</summary>
internal static class PackTemplate
{
    public const int UsualCells = 20;
    public const int MostCells = 1000;

    private const string ExampleMap = """
        bms:
          dbc: reference-motorcycle.dbc # A built-in example. 'testbench new pack NAME --dbc FILE' maps your own.
          period: 1 s                   # The longest time between two reports of any one value.
          voltage: { signal: Pack.Voltage, not_available: 0xFFFF }
          current: { signal: Pack.Current, not_available: -8388608 }
          positive_current: charge
          temperatures: { signal: Temperature1..Temperature4, not_available: -32768 }
          contactor: ContactorClosed
          alarms: { over_voltage: OverVoltage, under_voltage: UnderVoltage, over_temperature: OverTemperature }
        """;

    public static string Fill(string template, SignalMapProposal? proposal, int? cellsGiven, Chemistry chemistry)
    {
        var cells = cellsGiven ?? proposal?.CellsInSeries ?? UsualCells;
        var (lowest, empty, nominal, charged, highest) = chemistry switch
        {
            Chemistry.Nmc => (2.7, 3.0, 3.6, 4.15, 4.25),
            Chemistry.Lfp => (2.5, 2.8, 3.2, 3.55, 3.65),
            _ => (1.65, 1.75, 2.0, 2.4, 2.5),
        };
        Dictionary<string, string> values = new()
        {
            ["chemistry"] = KeyNames.Of(chemistry.ToString()),
            ["cells"] = new Quantity(cells, QuantityKind.Number).ToString(),
            ["nominal_voltage"] = Volts(cells * nominal),
            ["charge_voltage"] = Volts(cells * charged),
            ["empty_voltage"] = Volts(cells * empty),
            ["max_cell_voltage"] = Volts(highest),
            ["min_cell_voltage"] = Volts(lowest),
            ["bms"] = proposal?.Yaml.TrimEnd() ?? ExampleMap,
        };
        return values.Aggregate(
            template, (text, value) => text.Replace($"<{value.Key}>", value.Value, StringComparison.Ordinal));
    }

    private static string Volts(double value) => new Quantity(value, QuantityKind.Voltage).ToString();
}
