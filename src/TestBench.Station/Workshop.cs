namespace TestBench.Station;

/// <summary>Does slow work away from the threads that answer requests, so that a STOP never waits behind it.</summary>
internal sealed class Workshop : IDisposable
{
    private readonly SemaphoreSlim places = new(2);

    public static Task<T> OnOwnThread<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>For work that takes much memory: only a few jobs run at once.</summary>
    public async Task<T> InTurn<T>(Func<T> work, CancellationToken cancellation)
    {
        await places.WaitAsync(cancellation);
        try
        {
            return await OnOwnThread(work);
        }
        finally
        {
            places.Release();
        }
    }

    public void Dispose() => places.Dispose();
}
