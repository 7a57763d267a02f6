namespace TestBench.Core.Roles;

/// <summary>A climate chamber or a heater.</summary>
public interface IChamber : IInstrument
{
    /// <summary>Sets the targets and runs. During a ramp this is called again as the target moves.</summary>
    void Set(ChamberSetting setting);

    /// <summary>Stops heating and cooling.</summary>
    void Stop();

    ChamberReading Read();
}

/// <param name="Temperature">°C.</param>
/// <param name="Humidity">A fraction, or null for no humidity control.</param>
public readonly record struct ChamberSetting(double Temperature, double? Humidity = null)
{
    /// <summary>
    /// The whole step in words, the same for every call of one ramp. A person is told this once, not each new target.
    /// Null when the bench only asks for room temperature.
    /// </summary>
    public LocalText? Instruction { get; init; }
}

/// <summary>NaN is no reading; a chamber run by a person gives none, and the meter's ambient probe stands in.</summary>
public readonly record struct ChamberReading(OutputState State, double Temperature, double Humidity, double Setpoint);
