using TestBench.Core.Roles;
using TestBench.Simulation.Behaviours;
using TestBench.Simulation.Cells;
using TestBench.Simulation.Management;
using TestBench.Simulation.State;

namespace TestBench.Simulation.Equipment;

/// <summary>Senses at the pack's terminals, with one probe at the BMS's hottest sensor and one in the air.</summary>
internal sealed class SimulatedMeter(
    Specimen specimen, CellString cells, Circuit circuit, SimulatedChamber chamber, Panel panel)
    : SimulatedInstrument("meter", panel), IMeter
{
    private readonly SensorSet sensors = new(
        specimen.Behaviour.Bench.Meter, specimen.Levels, new SeededRandom(panel.Seed, nameof(sensors)), step: 0.001);

    private MeterReading? reading;

    public MeterChannels Provides =>
        MeterChannels.Voltage | MeterChannels.Current | MeterChannels.PackTemperature
        | MeterChannels.AmbientTemperature | MeterChannels.Humidity;

    /// <summary>Something has moved since the last reading.</summary>
    public void Invalidate() => reading = null;

    public MeterReading Read()
    {
        Reply();
        if (reading is { } unchanged && !sensors.IsNoisy)
        {
            return unchanged;
        }

        reading = new MeterReading(
            sensors.Voltage.Read(circuit.TerminalVoltage),
            sensors.Current.Read(cells.Current),
            sensors.Temperature.Read(cells.Thermal.Temperature),
            sensors.Temperature.Read(chamber.Temperature),
            Math.Round(chamber.Humidity * 1000) / 1000);
        return reading.Value;
    }

    public override void Exchange(StateArchive archive)
    {
        base.Exchange(archive);
        sensors.Random.Exchange(archive);
    }
}
