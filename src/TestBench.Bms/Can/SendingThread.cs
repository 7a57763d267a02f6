using TestBench.Core.Time;

namespace TestBench.Bms.Can;

/// <summary>
/// Sends the periodic frames between scans, as they are mostly due more often than those. It does so only while scans
/// keep coming: a BMS that watches for the frames must open when the bench hangs.
/// </summary>
internal sealed class SendingThread : IDisposable
{
    public static readonly TimeSpan LongestWithoutScan = TimeSpan.FromSeconds(5);

    private static readonly TimeSpan IdleTime = TimeSpan.FromMilliseconds(20);

    private readonly CancellationTokenSource closing = new();
    private readonly Thread thread;
    private readonly IClock clock;
    private long allowedUntil = long.MinValue;

    public SendingThread(PeriodicSender sender, IClock clock)
    {
        this.clock = clock;
        thread = new Thread(() => Run(sender)) { IsBackground = true, Name = "BMS periodic frames" };
        thread.Start();
    }

    public void Feed() => Volatile.Write(ref allowedUntil, (clock.Now + LongestWithoutScan).Ticks);

    public void Dispose()
    {
        if (!closing.IsCancellationRequested)
        {
            closing.Cancel();
            thread.Join();
            closing.Dispose();
        }
    }

    private void Run(PeriodicSender sender)
    {
        while (!closing.IsCancellationRequested)
        {
            var now = clock.Now;
            clock.WaitUntil(
                now.Ticks <= Volatile.Read(ref allowedUntil) ? sender.SendDue(now) : now + IdleTime, closing.Token);
        }
    }
}
