using TestBench.Core.Quantities;
using TestBench.Simulation.Behaviours;

namespace TestBench.Simulation.Management;

/// <summary>A thermostat in the BMS.</summary>
internal sealed class Fan(Specimen specimen)
{
    private readonly FanBehaviour behaviour = specimen.Behaviour.Fan;
    private readonly double? threshold =
        (specimen.Levels.Read(specimen.Behaviour.Fan.At, QuantityKind.Temperature) ?? Level.Of(1))
        .From(specimen.Levels.Declared("fan_on_temperature", QuantityKind.Temperature));

    public bool IsOn { get; set; }

    public void Follow(double temperature) =>
        IsOn = temperature >= threshold - (IsOn ? behaviour.Hysteresis : 0) && behaviour.Enabled;
}
