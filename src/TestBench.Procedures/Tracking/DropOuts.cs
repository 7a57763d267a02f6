namespace TestBench.Procedures.Tracking;

/// <summary>
/// The time for which a value has been missing of late. A good scan makes up for only a tenth of its own time, so a
/// value that keeps dropping out is not forgiven again and again.
/// </summary>
internal struct DropOuts
{
    /// <summary>Seconds for which a value may be missing before what rests on it is no longer known.</summary>
    public const double Longest = 15;

    private const double ShareMadeUp = 0.1;

    public double Seconds { get; private set; }

    public void Miss(double interval) => Seconds += interval;

    public void MakeUp(double interval) => Seconds = Math.Max(Seconds - ShareMadeUp * interval, 0);

    /// <summary>Once a drop-out has counted against the test, the rest of its length is no longer owed.</summary>
    public void Limit(double seconds) => Seconds = Math.Min(Seconds, seconds);
}
