namespace TestBench.Simulation.Wire.Serving;

/// <summary>
/// Keeps a real-time bench moving while nobody talks to it, so that frames are sent and watchdogs bite.
/// </summary>
internal sealed class Ticker : IDisposable
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(5);

    private readonly ManualResetEventSlim stop = new(initialState: false, spinCount: 0);
    private readonly Thread thread;

    public Ticker(Backplane backplane)
    {
        thread = new Thread(() =>
        {
            while (!stop.Wait(Tick))
            {
                backplane.Enter().Dispose();
            }
        })
        {
            IsBackground = true,
            Name = "simulated time",
        };
        thread.Start();
    }

    public void Dispose()
    {
        stop.Set();
        thread.Join();
    }
}
