namespace TestBench.Reports.Content;

/// <summary>A stretch of run time, and how a figure's axis counts it.</summary>
internal sealed record TimeWindow(TimeSpan From, TimeSpan To, TimeSpan Origin, double SecondsPerUnit)
{
    public double X(TimeSpan time) => (time - Origin).TotalSeconds / SecondsPerUnit;

    public bool Overlaps(TimeSpan start, TimeSpan end) => start < To && end > From;
}
