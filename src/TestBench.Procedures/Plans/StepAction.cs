using TestBench.Core;
using TestBench.Core.Roles;
using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Plans;

/// <summary>What a step has the bench do. Terms are worked out as the step starts.</summary>
public abstract record StepAction;

/// <summary>Nothing: a rest, or a wait for a condition.</summary>
public sealed record IdleAction : StepAction;

/// <param name="Current">A magnitude; under constant power, the most that may flow.</param>
/// <param name="Voltage">A charger's ceiling or a load's floor.</param>
public sealed record PowerAction(bool IsCharge, Term Current, Term Voltage, Term? Power) : StepAction;

/// <param name="Interval">The longest time between two samples of the capture.</param>
/// <param name="Length">The time that the capture covers.</param>
public sealed record ShortAction(double Interval, double Length) : StepAction;

/// <summary>Sets the chamber, at once or along a ramp. The setting holds until another step changes it.</summary>
/// <param name="Temperature">Null for room temperature.</param>
/// <param name="RampTime">Seconds.</param>
/// <param name="RampRate">Kelvin per second.</param>
public sealed record ChamberAction(Term? Temperature, Term? Humidity, double? RampTime, double? RampRate) : StepAction
{
    public bool IsRamp => RampTime is not null || RampRate is not null;
}

public readonly record struct ClimatePoint(double Time, double Temperature, double? Humidity);

/// <summary>The chamber follows straight lines between points, the first at time zero.</summary>
public sealed record ClimateTableAction(IReadOnlyList<ClimatePoint> Points) : StepAction;

public sealed record ShakeAction(ShakerProgram Program) : StepAction;

public sealed record AskAction(LocalText Text, IReadOnlyList<Question> Questions, OperatorTask Task) : StepAction
{
    internal IReadOnlyDictionary<string, int> Slots { get; init; } = new Dictionary<string, int>();
}

public sealed record AuxiliaryAction(bool IsOn) : StepAction;

/// <summary>Starts the bench's count of the state of charge from a value.</summary>
public sealed record SetSocAction(Term Soc) : StepAction;

/// <param name="IsUnsafe">The pack must take no further test.</param>
/// <param name="When">The test goes on only if this is known not to hold.</param>
public sealed record StopAction(LocalText Reason, bool IsUnsafe, Term When) : StepAction;

public sealed record DecideAction(Term Condition, string Text) : StepAction;
