using System.Diagnostics;
using TestBench.Simulation.Wire;

namespace TestBench.Lab.Rigs.Lockstep;

/// <summary>
/// Simulated time stands still during a scan, but a socket takes real time. A reader waits here until all that the BMS
/// has sent has come through, so that no run depends on how threads were scheduled.
/// </summary>
internal sealed class Arrivals(WireBench wire)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private long received;

    /// <param name="take">Takes in what has come; gives how many frames or lines that was, and the port's
    /// fault.</param>
    /// <returns>The port's fault, if it has one.</returns>
    public string? Await(Func<(int Count, string? Fault)> take)
    {
        var start = Stopwatch.GetTimestamp();
        for (var spinner = default(SpinWait); ; spinner.SpinOnce())
        {
            var tally = wire.FlushTelemetry();
            var (count, fault) = take();
            received += count;
            if (fault is not null || (tally.IsHeard && received >= tally.Sent))
            {
                received = tally.Sent;
                return fault;
            }

            if (Stopwatch.GetElapsedTime(start) > Patience)
            {
                throw new TimeoutException(
                    $"Only {received} of the simulated BMS's {tally.Sent} messages came through.");
            }
        }
    }
}
