using System.ComponentModel;
using TestBench.Core.Documents;
using TestBench.Core.Roles;

namespace TestBench.Core.Packs;

/// <summary>The flags of each cause of alarm. Any one of a cause's flags raises it.</summary>
public sealed record BmsAlarmSignals : Section
{
    [Description("A cell or the pack is above its voltage limit.")]
    public IReadOnlyList<BmsSignal> OverVoltage { get; init; } = [];

    [Description("A cell or the pack is below its voltage limit.")]
    public IReadOnlyList<BmsSignal> UnderVoltage { get; init; } = [];

    [Description("The pack is too hot.")]
    public IReadOnlyList<BmsSignal> OverTemperature { get; init; } = [];

    [Description("The pack is too cold.")]
    public IReadOnlyList<BmsSignal> UnderTemperature { get; init; } = [];

    [Description("The charge or discharge current is too high.")]
    public IReadOnlyList<BmsSignal> OverCurrent { get; init; } = [];

    [Description("The BMS has seen a short circuit.")]
    public IReadOnlyList<BmsSignal> ShortCircuit { get; init; } = [];

    [Description("The state of charge has left its window.")]
    public IReadOnlyList<BmsSignal> StateOfCharge { get; init; } = [];

    [Description("Any other alarm, or one whose cause the BMS does not give.")]
    public IReadOnlyList<BmsSignal> Other { get; init; } = [];

    public IEnumerable<(BmsAlarms Cause, IReadOnlyList<BmsSignal> Flags)> ByCause() =>
    [
        (BmsAlarms.OverVoltage, OverVoltage),
        (BmsAlarms.UnderVoltage, UnderVoltage),
        (BmsAlarms.OverTemperature, OverTemperature),
        (BmsAlarms.UnderTemperature, UnderTemperature),
        (BmsAlarms.OverCurrent, OverCurrent),
        (BmsAlarms.ShortCircuit, ShortCircuit),
        (BmsAlarms.StateOfCharge, StateOfCharge),
        (BmsAlarms.Other, Other),
    ];
}
