using System.ComponentModel;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;

namespace TestBench.Simulation.Behaviours;

public sealed record ProtectionBehaviour : Section
{
    [Description("Opens on high voltage while charging.")]
    public VoltageTripBehaviour OverVoltage { get; init; } = new();

    [Description("Opens on low voltage while discharging.")]
    public VoltageTripBehaviour UnderVoltage { get; init; } = new();

    [Description("Opens on too large a charge current.")]
    public TripBehaviour OverChargeCurrent { get; init; } = new();

    [Description("Opens on too large a discharge current.")]
    public TripBehaviour OverDischargeCurrent { get; init; } = new();

    [Description("Opens on heat, with or without current.")]
    public TripBehaviour OverTemperature { get; init; } = new();

    [Description("Opens on heat while charging. Its limit is the pack's declared max_charge_temperature.")]
    public TripBehaviour ChargeOverTemperature { get; init; } = new();

    [Description("Opens fast on a short. Its limit is max_discharge_current, and its time short_circuit_time.")]
    public TripBehaviour ShortCircuit { get; init; } = new();

    [Description("Opens on per_ampere × discharge current + temperature. Its limit is the declared trip_index_limit.")]
    public IndexTripBehaviour TripIndex { get; init; } = new();

    [Description("Ends a charge by the BMS's own count. Its limit is the pack's declared soc_high.")]
    public TripBehaviour HighSoc { get; init; } = new();

    [Description("Ends a discharge by the BMS's own count. Its limit is the pack's declared soc_low.")]
    public TripBehaviour LowSoc { get; init; } = new();

    [Unit(QuantityKind.Time), Positive, Description("How soon the pack's fuse or breaker clears a short circuit.")]
    public double? PassiveDeviceTime { get; init; }

    [Description("Whether nothing at all, not even the fuse or breaker, acts during a short circuit.")]
    public bool IgnoresShortCircuit { get; init; }
}

public record TripBehaviour : Section
{
    [Description("Whether this protection works.")]
    public bool Enabled { get; init; } = true;

    [Description("The threshold: a value, a percentage of the declared limit, or kelvin from it. For SOC, the value.")]
    public Scalar? At { get; init; }

    [Description("How long the threshold must be passed: a time, or a percentage of the declared reaction time.")]
    public Scalar? Delay { get; init; }

    [Description("How far inside the threshold the value must return: a value, or a percentage of the threshold.")]
    public Scalar? Hysteresis { get; init; }
}

public sealed record VoltageTripBehaviour : TripBehaviour
{
    [Description("Whether a threshold in volts is that of each cell and not of the pack.")]
    public bool PerCell { get; init; }
}

public sealed record IndexTripBehaviour : TripBehaviour
{
    [Positive, Description("What each ampere adds to the index; by default the declared trip_index_per_ampere.")]
    public double? PerAmpere { get; init; }
}
