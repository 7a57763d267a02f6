using System.ComponentModel;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;

namespace TestBench.Simulation.Behaviours;

public sealed record FanBehaviour : Section
{
    [Description("Whether the fan works.")]
    public bool Enabled { get; init; } = true;

    [Description("Where it starts: a temperature, or kelvin from the pack's declared fan_on_temperature.")]
    public Scalar? At { get; init; }

    [Unit(QuantityKind.TemperatureDifference), Positive, Description("How much lower it stops; by default 1 K.")]
    public double Hysteresis { get; init; } = 1;
}
