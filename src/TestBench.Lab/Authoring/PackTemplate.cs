using TestBench.Bms;
using TestBench.Core.Quantities;

namespace TestBench.Lab.Authoring;

/// <summary>Fills a new pack file with a signal map, and with example voltages that suit its number of cells.</summary>
internal static class PackTemplate
{
    public const int UsualCells = 20;
    public const int MostCells = 1000;

    // It needs no other file, and the simulator can speak it.
    private const string ExampleMap = """
        bms:
          # For a BMS that speaks CAN, 'testbench new pack NAME --dbc FILE' proposes this part.
          lines: key_value              # One that prints V=72.1,I=-3.5,T=25.0,ON=1 on a serial port.
          period: 1 s                   # The longest time between two reports of any one value.
          voltage: { signal: V, unit: V }
          current: { signal: I, unit: A }
          positive_current: charge
          temperatures: { signal: T, unit: °C }
          contactor: "ON"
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
