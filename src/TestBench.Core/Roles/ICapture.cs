namespace TestBench.Core.Roles;

/// <summary>An oscilloscope that takes one shot of current and voltage.</summary>
public interface ICapture : IInstrument
{
    /// <summary>Returns once the instrument waits for its trigger.</summary>
    void Arm(CaptureRequest request);

    /// <summary>The shot, or null while it has not triggered or is not complete.</summary>
    Waveform? Fetch();
}

/// <param name="Interval">The longest time between samples, in seconds.</param>
/// <param name="Length">The time to cover after the trigger; a little before it is covered too.</param>
/// <param name="TriggerCurrent">The size of the discharge current that triggers.</param>
/// <param name="LargestCurrent">For the vertical scale, like <paramref name="LargestVoltage"/>.</param>
public sealed record CaptureRequest(
    double Interval, double Length, double TriggerCurrent, double LargestCurrent, double LargestVoltage);

/// <summary>
/// Current (a discharge is negative) and the voltage at the pack's terminals. A missing or clipped sample is NaN.
/// </summary>
/// <param name="Start">The time of the first sample, from the trigger.</param>
public sealed record Waveform(double Start, double Interval, float[] Current, float[] Voltage);
