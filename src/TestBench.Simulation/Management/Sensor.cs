using TestBench.Core.Quantities;
using TestBench.Simulation.Behaviours;
using TestBench.Simulation.State;

namespace TestBench.Simulation.Management;

/// <summary>Turns a true value into a reading.</summary>
internal sealed class Sensor
{
    private readonly SeededRandom random;
    private readonly double gain;
    private readonly double offset;
    private readonly double stepsPerUnit;
    private readonly double range;
    private readonly Level noise;
    private readonly bool isPlain;

    public Sensor(SensorBehaviour behaviour, QuantityKind kind, Levels levels, SeededRandom random, double step = 0)
    {
        var difference = kind == QuantityKind.Temperature ? QuantityKind.TemperatureDifference : kind;
        this.random = random;
        gain = 1 + behaviour.GainError;
        offset =
            behaviour.Overloaded ? double.NaN : levels.Value(behaviour.Offset, difference, mayBeNegative: true) ?? 0;
        step = levels.Value(behaviour.Step, difference) ?? step;
        stepsPerUnit = step > 0 ? 1 / step : 0;
        range = levels.Value(behaviour.Range, kind) ?? double.PositiveInfinity;
        noise = levels.Read(behaviour.Noise, difference) ?? default;
        IsNoisy = noise != default;
        isPlain = !IsNoisy && stepsPerUnit == 0 && double.IsInfinity(range);
    }

    public bool IsNoisy { get; }

    /// <summary>With the steady errors only, as a comparator behind a filter sees it.</summary>
    /// <param name="count">How many readings the value is the sum of.</param>
    public double Sense(double value, int count = 1) => value * gain + offset * count;

    public double Read(double value)
    {
        value = Sense(value);
        if (IsNoisy)
        {
            value += noise.From(Math.Abs(value)) * (2 * random.Next() - 1);
        }

        value = Math.Abs(value) > range ? Math.CopySign(range, value) : value;

        // Adding zero turns -0 into 0.
        return stepsPerUnit > 0 ? Math.Round(value * stepsPerUnit) / stepsPerUnit + 0.0 : value;
    }

    /// <summary>Reads as many of the values as there is room for.</summary>
    /// <returns>The sum of the readings of all.</returns>
    public double ReadSeries(ReadOnlySpan<double> values, Span<double> readings)
    {
        var sum = 0.0;
        for (var i = 0; i < values.Length; i++)
        {
            var reading = isPlain ? Sense(values[i]) : Read(values[i]);
            sum += reading;
            if (i < readings.Length)
            {
                readings[i] = reading;
            }
        }

        return sum;
    }
}
