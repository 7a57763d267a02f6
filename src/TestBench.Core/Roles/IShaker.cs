namespace TestBench.Core.Roles;

public interface IShaker : IInstrument
{
    void Start(ShakerProgram program);

    void Stop();

    ShakerReading Read();
}

/// <summary>What the controller reports. NaN where it reports nothing.</summary>
/// <param name="Level">m/s²: RMS for random vibration, peak for a sine or a shock.</param>
/// <param name="Pulses">Shocks given since the start.</param>
public readonly record struct ShakerReading(
    OutputState State, double Level, double Frequency, double Pulses, string? Fault = null);
