using TestBench.Core;
using TestBench.Core.Channels;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;

namespace TestBench.Procedures.Expressions;

internal enum ValueForm
{
    Quantity,
    Truth,

    /// <summary>One of some words, such as how a step ended.</summary>
    Choice,
    Alarms,
}

internal sealed record ValueKind(ValueForm Form, Dimension Dimension = default)
{
    public static ValueKind Truth { get; } = new(ValueForm.Truth);

    public static ValueKind Alarms { get; } = new(ValueForm.Alarms);

    public static ValueKind Time { get; } = Of(QuantityKind.Time);

    public IReadOnlyDictionary<string, int>? Choices { get; init; }

    public bool IsQuantity => Form == ValueForm.Quantity;

    /// <summary>"a voltage", for messages.</summary>
    public string Name => Form switch
    {
        ValueForm.Quantity => DisplayUnits.Name(Dimension),
        ValueForm.Truth => "a condition",
        ValueForm.Choice => "one of some words",
        _ => "a set of alarms",
    };

    public string Example => IsQuantity ? DisplayUnits.Example(Dimension) : "voltage >= 4.2 V";

    /// <summary>What to write in the place of a value of another kind.</summary>
    public string Mend => Form switch
    {
        ValueForm.Choice => $"write one of: {string.Join(", ", Choices?.Keys ?? [])}",
        ValueForm.Alarms => "ask for one alarm, as in 'alarm.over_voltage'",
        _ => $"write it like '{Example}'",
    };

    public static ValueKind Of(Dimension dimension) => new(ValueForm.Quantity, dimension);

    public static ValueKind Of(QuantityKind kind) => Of(Dimension.Of(kind));

    public static ValueKind OfEnum(Type type) => new(ValueForm.Choice)
    {
        Choices = Enum.GetNames(type).ToDictionary(KeyNames.Of, name => (int)Enum.Parse(type, name)),
    };

    public bool Matches(ValueKind other) => Form == other.Form && Dimension.Matches(other.Dimension);

    public LocalText Show(double value) => Form switch
    {
        ValueForm.Quantity => new Quantity(value, Dimension).ToText(),
        _ when double.IsNaN(value) => new("—"),
        ValueForm.Truth => LocalText.YesOrNo(value == 1),
        ValueForm.Alarms => ((BmsAlarms)value).ToText(),
        _ => new(Choices?.FirstOrDefault(choice => choice.Value == value).Key ?? "—"),
    };
}
