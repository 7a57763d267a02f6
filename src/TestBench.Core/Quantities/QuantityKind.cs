namespace TestBench.Core.Quantities;

/// <summary>The named dimensions. Values are held in SI units; temperatures in °C and percent as a fraction.</summary>
public enum QuantityKind
{
    Number,
    Percent,
    Voltage,
    Current,
    Resistance,
    Power,
    Energy,
    Charge,
    Time,
    Frequency,
    Temperature,
    TemperatureDifference,
    TemperatureRate,
    VoltageRate,
    Mass,
    Length,
    Acceleration,
    SpectralDensity,
    ResistancePerVolt,
    JouleIntegral,
    Capacitance,
    Inductance,
    HeatCapacity,
    ThermalConductance,
}
