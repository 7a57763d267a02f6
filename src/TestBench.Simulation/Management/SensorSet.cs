using TestBench.Core.Quantities;
using TestBench.Simulation.Behaviours;
using TestBench.Simulation.State;

namespace TestBench.Simulation.Management;

/// <summary>The sensors of a BMS or of a meter.</summary>
internal sealed class SensorSet(SensorsBehaviour behaviour, Levels levels, SeededRandom random, double step = 0)
{
    public Sensor Voltage { get; } = new(behaviour.Voltage, QuantityKind.Voltage, levels, random, step);

    public Sensor Current { get; } = new(behaviour.Current, QuantityKind.Current, levels, random, step);

    public Sensor Temperature { get; } =
        new(behaviour.Temperature, QuantityKind.Temperature, levels, random, step * 10);

    public SeededRandom Random { get; } = random;

    public bool IsNoisy => Voltage.IsNoisy || Current.IsNoisy || Temperature.IsNoisy;
}
