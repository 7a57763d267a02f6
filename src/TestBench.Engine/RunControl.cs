using TestBench.Core;

namespace TestBench.Engine;

/// <summary>What a person or a signal asks of a run. Safe across threads.</summary>
public sealed class RunControl : IDisposable
{
    private readonly CancellationTokenSource stopping = new();
    private RunOutcome? stop;
    private volatile bool isPaused;

    public bool IsPaused => isPaused;

    public bool IsStopping => Stop is not null;

    internal RunOutcome? Stop => Volatile.Read(ref stop);

    internal CancellationToken Stopping => stopping.Token;

    /// <summary>Switches the sources and the shaker off. The chamber holds, and the supervisor keeps watch.</summary>
    public void Pause() => isPaused = true;

    public void Continue() => isPaused = false;

    /// <summary>Ends the run in the safe state, so that it can be resumed.</summary>
    public void Interrupt(LocalText why) => Request(new RunOutcome(RunEnding.Interrupted, why));

    /// <summary>Ends the run in the safe state, for good.</summary>
    public void Abort(LocalText why) => Request(new RunOutcome(RunEnding.Aborted, why));

    public void Dispose() => stopping.Dispose();

    private void Request(RunOutcome outcome)
    {
        try
        {
            if (Interlocked.CompareExchange(ref stop, outcome, null) is null)
            {
                stopping.Cancel();
            }
        }
        catch (ObjectDisposedException)
        {
            // The run has ended by itself in the meantime.
        }
    }
}
