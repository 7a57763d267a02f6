namespace TestBench.Simulation.State;

/// <summary>The world's time, in ticks, and the next moment at which some part of it wants to act.</summary>
internal sealed class Timeline
{
    public const long Never = long.MaxValue;

    public long Now { get; set; }

    public TimeSpan Time => new(Now);

    /// <summary>No step goes past this.</summary>
    public long WakeAt { get; set; } = Never;

    public static long Ticks(double seconds) => (long)Math.Round(Math.Min(seconds, 1e10) * TimeSpan.TicksPerSecond);

    public static double Seconds(long ticks) => ticks / (double)TimeSpan.TicksPerSecond;

    /// <summary>Whether a deadline has come. If not, the world will stop there and ask again.</summary>
    public bool HasReached(long deadline)
    {
        if (Now >= deadline)
        {
            return true;
        }

        WakeAt = Math.Min(WakeAt, deadline);
        return false;
    }
}
