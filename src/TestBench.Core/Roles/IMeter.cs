namespace TestBench.Core.Roles;

/// <summary>A reference instrument. A rig may have several, each giving some of the quantities.</summary>
public interface IMeter : IInstrument
{
    MeterChannels Provides { get; }

    MeterReading Read();
}

[Flags]
public enum MeterChannels
{
    None = 0,
    Voltage = 1,
    Current = 2,
    PackTemperature = 4,
    AmbientTemperature = 8,
    Humidity = 16,
}

/// <summary>NaN for what is not measured, is overloaded or has an open sensor. Positive current charges.</summary>
public readonly record struct MeterReading(
    double Voltage, double Current, double PackTemperature, double AmbientTemperature, double Humidity);
