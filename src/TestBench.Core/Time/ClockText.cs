namespace TestBench.Core.Time;

/// <summary>Run time as the terminal, the verdicts and the reports all write it.</summary>
public static class ClockText
{
    /// <summary>Hours, minutes and seconds, such as 1203:07:15.</summary>
    public static string Of(TimeSpan time) =>
        FormattableString.Invariant($"{(long)time.TotalHours}:{time.Minutes:00}:{time.Seconds:00}");
}
