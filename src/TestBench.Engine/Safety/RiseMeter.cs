namespace TestBench.Engine.Safety;

/// <summary>The rate at which a temperature has risen over the last half minute.</summary>
internal sealed class RiseMeter
{
    private static readonly TimeSpan Spacing = TimeSpan.FromSeconds(5);

    private readonly (TimeSpan Time, double Value)[] samples = [.. Enumerable.Repeat((TimeSpan.Zero, double.NaN), 7)];
    private int oldest;
    private TimeSpan due;

    /// <returns>Kelvin per second; not known at first.</returns>
    public double Next(TimeSpan now, double temperature)
    {
        if (now >= due)
        {
            samples[oldest] = (now, temperature);
            (oldest, due) = ((oldest + 1) % samples.Length, now + Spacing);
        }

        return (temperature - samples[oldest].Value) / (now - samples[oldest].Time).TotalSeconds;
    }
}
