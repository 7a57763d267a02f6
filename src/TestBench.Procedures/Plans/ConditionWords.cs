using TestBench.Core.Channels;
using TestBench.Core.Quantities;
using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Plans;

/// <summary>Says the usual conditions in plain English, with what is fixed worked out.</summary>
/// <param name="own">The step that the condition belongs to.</param>
public sealed class ConditionWords(Step own)
{
    private static readonly Dictionary<Channel, string> Readings = new()
    {
        [Channel.Voltage] = "the voltage",
        [Channel.TerminalVoltage] = "the terminal voltage",
        [Channel.Current] = "the current",
        [Channel.Temperature] = "the pack's temperature",
        [Channel.Ambient] = "the air",
        [Channel.Humidity] = "the humidity",
        [Channel.Soc] = "the state of charge",
        [Channel.SetTemperature] = "its setting",
        [Channel.SetHumidity] = "its setting",
        [Channel.BmsVoltage] = "the BMS's voltage",
        [Channel.BmsCurrent] = "the BMS's current",
        [Channel.BmsSoc] = "the BMS's state of charge",
        [Channel.BmsMaxCell] = "the highest cell",
        [Channel.BmsMinCell] = "the lowest cell",
        [Channel.BmsSpread] = "the spread of the cells",
        [Channel.BmsMaxTemperature] = "the BMS's highest temperature",
        [Channel.BmsMinTemperature] = "the BMS's lowest temperature",
    };

    /// <returns>Null if there are no words for a part of it.</returns>
    public string? Of(Term condition) => condition switch
    {
        Both both => Join(Part(both.Left), " and ", Part(both.Right)),
        Either either => Join(Part(either.Left), " or ", Part(either.Right)),
        Negation { Operand: Fallback { Right.Fixed: 0 } known } => Join("it is not known that ", "", Part(known.Left)),
        Fallback { Right.Fixed: 0 } known => Of(known.Left),
        Watched { Watch: Lasting lasting } => Join(Part(lasting.Condition), " for ", Time(lasting.Seconds)),
        FlowIs { First: Flow.PackInterrupted, Second: Flow.PackRefused } => "the pack is open",
        FlowIs { First: Flow.PackInterrupted } => "the pack has cut the current",
        Negation { Operand: IsKnown { Operand: Reading { Column: (int)Channel.Voltage } } } => "the pack is open",
        FlowIs { First: Flow.Flowing } => "current flows",
        FlowIs { First: Flow.Tapered } => "the current has faded away",
        Comparison { Left: StepFact { Fact: Fact.Ended } fact, Right.Fixed: { } code } ended =>
            Ending(ended, fact, code),
        Comparison { Dimension: { } dimension, Right.Fixed: { } limit, IsOrdering: true } comparison =>
            Compared(comparison, new Quantity(limit, dimension).ToString()),
        _ => null,
    };

    private string? Part(Term term) => term is Both or Either ? Join("(", Of(term), ")") : Of(term);

    private static string? Ending(Comparison comparison, StepFact fact, double code) => Join(
        $"\"{fact.Step.Title}\"",
        comparison.Relation == Relation.Equal ? " ended as " : " did not end as ",
        fact.Step.EndingCodes.FirstOrDefault(ending => ending.Value == code).Key?.Replace('_', ' '));

    private string? Compared(Comparison comparison, string limit) => (comparison.Left, comparison.Relation) switch
    {
        (Watched { Watch: RecentRange range }, _) =>
            Join(Value(range.Input), " has changed less than ", $"{limit} in {Time(range.Seconds)}"),
        (StepFact { Fact: Fact.Duration } fact, >= Relation.AtLeast) when fact.Step == own => $"{limit} has passed",
        (Magnitude { Operand: Difference gap }, <= Relation.AtMost) => Join(
            Value(gap.Left), $" is within {limit} of ", Value(gap.Right) ?? Target(gap)),
        (var value, Relation.Below) => Join(Value(value), " is below ", limit),
        (var value, Relation.AtMost) => Join(Value(value), " is at most ", limit),
        (var value, Relation.AtLeast) => Join(Value(value), " is at least ", limit),
        (var value, _) => Join(Value(value), " is above ", limit),
    };

    private static string? Value(Term term) =>
        term is Reading reading ? Readings.GetValueOrDefault((Channel)reading.Column) : null;

    private static string? Target(Difference gap) =>
        gap is { Left: Reading reading, Right.Fixed: { } target } && Value(reading) is not null
            ? new Quantity(target, ChannelLayout.KindOf((Channel)reading.Column)).ToString()
            : null;

    private static string Time(double seconds) => new Quantity(seconds, QuantityKind.Time).ToString();

    private static string? Join(string? first, string? second, string? third) =>
        first is null || second is null || third is null ? null : first + second + third;
}
