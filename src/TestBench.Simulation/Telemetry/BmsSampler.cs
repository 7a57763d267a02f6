using TestBench.Core.Documents;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using TestBench.Simulation.Management;

namespace TestBench.Simulation.Telemetry;

/// <summary>Takes the readings that the BMS is about to send.</summary>
internal sealed class BmsSampler(SimulatedPack pack, BmsLayout layout)
{
    private readonly Func<double>[] extras = [.. layout.Extras.Select(extra => SourceOf(extra, pack))];

    public void Sample(BmsReading reading)
    {
        var (cells, sensors) = (pack.Cells, pack.Sensors);
        reading.Voltage = sensors.Voltage.ReadSeries(cells.Voltages, reading.Cells);
        reading.Current = sensors.Current.Read(cells.Current);
        reading.Soc = Math.Clamp(pack.Gauge.Soc, 0, 1);
        reading.ContactorClosed = pack.WantsClosed;
        reading.Alarms = pack.Protection.Alarms;
        pack.Balancer.IsBalancing.AsSpan(0, Math.Min(cells.Count, layout.Cells)).CopyTo(reading.Balancing);
        var temperatures = reading.Temperatures;
        for (var i = 0; i < temperatures.Length; i++)
        {
            temperatures[i] = sensors.Temperature.Read(cells.Thermal.At((double)i / temperatures.Length));
        }

        for (var i = 0; i < extras.Length; i++)
        {
            reading.Extras[i] = extras[i]();
        }
    }

    public static void Blank(BmsReading reading)
    {
        (reading.Voltage, reading.Current, reading.Soc) = (double.NaN, double.NaN, double.NaN);
        (reading.ContactorClosed, reading.Alarms) = (null, null);
        Array.Fill(reading.Cells, double.NaN);
        Array.Fill(reading.Temperatures, double.NaN);
        Array.Fill(reading.Extras, double.NaN);
    }

    /// <summary>An extra is known by its name; any other follows the pack's value of its kind, or is zero.</summary>
    private static Func<double> SourceOf(BmsExtra extra, SimulatedPack pack)
    {
        var (cells, sensors, gauge) = (pack.Cells, pack.Sensors, pack.Gauge);
        return (KeyNames.Normalise(extra.Name), extra.Kind) switch
        {
            ("fan", _) => () => pack.Fan.IsOn ? 1 : 0,
            ("learning_status", _) => () => gauge.LearningStatus,
            ("soh", _) => () => Math.Min(gauge.Health, 1),
            ("cycle_count", _) => () => gauge.CycleCount,
            ("trip_index", _) => () => pack.Protection.TripIndex,
            ("remaining_capacity", _) => () => gauge.FullCapacity * Math.Clamp(gauge.Soc, 0, 1),
            (_, QuantityKind.Charge) => () => gauge.FullCapacity,
            (_, QuantityKind.Temperature) => () => sensors.Temperature.Read(cells.Thermal.At(1)),
            (_, QuantityKind.Voltage) => () => sensors.Voltage.Sense(cells.Voltage, cells.Count),
            (_, QuantityKind.Current) => () => sensors.Current.Sense(cells.Current),
            (_, QuantityKind.Power) => () =>
                sensors.Voltage.Sense(cells.Voltage, cells.Count) * sensors.Current.Sense(cells.Current),
            _ => () => 0,
        };
    }
}
