namespace TestBench.Simulation;

public enum TripCause
{
    OverVoltage,
    UnderVoltage,
    OverChargeCurrent,
    OverDischargeCurrent,
    OverTemperature,
    ChargeOverTemperature,
    ShortCircuit,
    TripIndex,
    HighSoc,
    LowSoc,

    /// <summary>The fuse or breaker, not the BMS.</summary>
    PassiveDevice,
}

/// <summary>One act of the pack's protection, with the true values just before it.</summary>
public readonly record struct Trip(
    TripCause Cause,
    TimeSpan Time,
    double Voltage,
    double HighestCell,
    double LowestCell,
    double Current,
    double Temperature);
