using TestBench.Bms;
using TestBench.Core.Quantities;

namespace TestBench.Lab.Authoring;

/// <summary>Fills a new pack file with a signal map, and with example voltages that suit its number of cells.</summary>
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

    public static string Fill(string template, SignalMapProposal? proposal, int? cellsGiven)
    {
        var cells = cellsGiven ?? proposal?.CellsInSeries ?? UsualCells;
        string Times(double voltsOfCell) => new Quantity(cells * voltsOfCell, QuantityKind.Voltage).ToString();

        return template
            .Replace("<cells>", new Quantity(cells, QuantityKind.Number).ToString(), StringComparison.Ordinal)
            .Replace("<nominal_voltage>", Times(3.6), StringComparison.Ordinal)
            .Replace("<charge_voltage>", Times(4.15), StringComparison.Ordinal)
            .Replace("<empty_voltage>", Times(3.0), StringComparison.Ordinal)
            .Replace("<bms>", proposal?.Yaml.TrimEnd() ?? ExampleMap, StringComparison.Ordinal);
    }
}
