using TestBench.Core.Quantities;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Expressions;

/// <summary>What is known of every step without a <c>measure</c>.</summary>
internal static class StepNames
{
    private static readonly Dictionary<string, (Fact Fact, QuantityKind Kind, Type? Only)> Facts = new()
    {
        ["elapsed"] = (Fact.Duration, QuantityKind.Time, null),
        ["duration"] = (Fact.Duration, QuantityKind.Time, null),
        ["charge"] = (Fact.Charge, QuantityKind.Charge, null),
        ["energy"] = (Fact.Energy, QuantityKind.Energy, null),
        ["ended"] = (Fact.Ended, QuantityKind.Number, typeof(StepAction)),
        ["end_voltage"] = (Fact.EndVoltage, QuantityKind.Voltage, null),
        ["trip_voltage"] = (Fact.TripVoltage, QuantityKind.Voltage, typeof(PowerAction)),
        ["trip_current"] = (Fact.TripCurrent, QuantityKind.Current, typeof(PowerAction)),
        ["trip_temperature"] = (Fact.TripTemperature, QuantityKind.Temperature, typeof(PowerAction)),
        ["peak_current"] = (Fact.PeakCurrent, QuantityKind.Current, typeof(ShortAction)),
        ["shut_off_time"] = (Fact.ShutOffTime, QuantityKind.Time, typeof(ShortAction)),
        ["i2t"] = (Fact.JouleIntegral, QuantityKind.JouleIntegral, typeof(ShortAction)),
        ["loop_resistance"] = (Fact.LoopResistance, QuantityKind.Resistance, typeof(ShortAction)),
        ["sample_interval"] = (Fact.SampleInterval, QuantityKind.Time, typeof(ShortAction)),
        ["pulses"] = (Fact.Pulses, QuantityKind.Number, typeof(ShakeAction)),
    };

    public static bool IsCommon(string name) => Facts.TryGetValue(name, out var fact) && fact.Only is null;

    public static Binding Of(Step step) =>
        new LazyBinding(Facts.Keys.Where(name => Find(step, name) is not null), name => Find(step, name));

    private static Binding? Find(Step step, string name)
    {
        if (!Facts.TryGetValue(name, out var fact))
        {
            return null;
        }

        if (fact.Only is { } only && (step.IsFaulty || !only.IsInstanceOfType(step.Action)))
        {
            return step.IsFaulty ? new BrokenBinding() : null;
        }

        var type = fact.Fact == Fact.Ended
            ? new ValueKind(ValueForm.Choice) { Choices = step.EndingCodes }
            : ValueKind.Of(fact.Kind);
        return new ValueBinding(new Typed(new StepFact(step, fact.Fact), type));
    }
}
