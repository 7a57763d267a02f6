using System.Diagnostics;

namespace TestBench.Instruments.Transports;

/// <summary>The end of a wait for an instrument, which takes real time even on a simulated clock.</summary>
internal readonly struct Deadline(TimeSpan wait)
{
    private static readonly TimeSpan BetweenLooks = TimeSpan.FromMilliseconds(20);

    private readonly long start = Stopwatch.GetTimestamp();

    public TimeSpan Left => wait - Stopwatch.GetElapsedTime(start) is { Ticks: > 0 } left ? left : TimeSpan.Zero;

    public bool HasPassed => Left == TimeSpan.Zero;

    /// <returns>Whether the condition came to hold in time.</returns>
    public bool Await(Func<bool> condition)
    {
        while (!condition())
        {
            if (HasPassed)
            {
                return false;
            }

            Thread.Sleep(BetweenLooks);
        }

        return true;
    }
}
