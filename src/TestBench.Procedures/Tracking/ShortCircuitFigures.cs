using TestBench.Core.Roles;

namespace TestBench.Procedures.Tracking;

/// <summary>What a capture shows of a short circuit. All are NaN if a sample of current is missing.</summary>
/// <param name="ShutOffTime">If the current still flows as the capture ends, the time up to that end.</param>
internal sealed record ShortCircuitFigures(
    double PeakCurrent, double ShutOffTime, double JouleIntegral, double LoopResistance)
{
    /// <summary>The current counts as flowing above this share of its peak.</summary>
    private const double Threshold = 0.05;

    /// <param name="askedFor">Seconds. A shorter capture that ends with the current on shows no shut-off time.</param>
    public static ShortCircuitFigures Of(Waveform waveform, double askedFor)
    {
        var currents = Array.ConvertAll(waveform.Current, current => -(double)current);
        var peak = currents.Aggregate(0.0, Math.Max);
        if (!(peak > 0))
        {
            return new(peak, double.NaN, double.NaN, double.NaN);
        }

        var first = Array.FindIndex(currents, current => current > Threshold * peak);
        var last = Array.FindLastIndex(currents, current => current > Threshold * peak);

        var covered = waveform.Start + currents.Length * waveform.Interval;
        var endsTooSoon = last == currents.Length - 1 && covered < 0.9 * askedFor;

        // Near the peak the current changes least, so the loop's inductance adds least to the voltage.
        var resistances = currents.Zip(waveform.Voltage)
            .Where(sample => sample.First >= 0.9 * peak)
            .Select(sample => sample.Second / sample.First)
            .Order()
            .ToList();
        return new(
            peak,
            endsTooSoon ? double.NaN : (last + 1 - first) * waveform.Interval,
            currents[first..(last + 1)].Sum(current => current * current) * waveform.Interval,
            resistances is [] or [double.NaN, ..] ? double.NaN : resistances[resistances.Count / 2]);
    }
}
