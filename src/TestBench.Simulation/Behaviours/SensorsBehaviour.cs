using System.ComponentModel;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;

namespace TestBench.Simulation.Behaviours;

public sealed record SensorsBehaviour : Section
{
    [Description("Voltage. In a BMS, offset, step and range are those of each cell's reading.")]
    public SensorBehaviour Voltage { get; init; } = new();

    [Description("Current.")]
    public SensorBehaviour Current { get; init; } = new();

    [Description("Temperature. Offset, step and noise are in K.")]
    public SensorBehaviour Temperature { get; init; } = new();
}

public sealed record SensorBehaviour : Section
{
    [Unit(QuantityKind.Percent), Description("It reads this much of the value too high; negative for too low.")]
    public double GainError { get; init; }

    [Description("It reads this much too high; negative for too low.")]
    public Scalar? Offset { get; init; }

    [Description("The resolution of its readings.")]
    public Scalar? Step { get; init; }

    [Description("The peak of uniform noise on its readings: a value, or a percentage of the reading.")]
    public Scalar? Noise { get; init; }

    [Description("The largest size that it can read.")]
    public Scalar? Range { get; init; }

    [Description("Whether it gives no value at all.")]
    public bool Overloaded { get; init; }

    public override void Validate(DiagnosticList diagnostics) =>
        new RangeChecks(this, diagnostics).Percent(GainError, nameof(GainError), lowest: -100);
}
