namespace TestBench.Simulation.Wire.Serving;

/// <summary>A timer inside an instrument, such as its watchdog. Used only under the backplane's lock.</summary>
internal sealed class Countdown(Backplane backplane, Action expired)
{
    public TimeSpan Deadline { get; private set; }

    public bool IsRunning { get; private set; }

    /// <summary>
    /// It expires once more than this time has passed, so a message that is just in time still counts.
    /// </summary>
    public void Restart(double seconds)
    {
        Deadline = backplane.BenchTime + TimeSpan.FromSeconds(seconds) + TimeSpan.FromMilliseconds(1);
        if (!IsRunning)
        {
            IsRunning = true;
            backplane.Watch(this);
        }
    }

    public void Cancel()
    {
        if (IsRunning)
        {
            IsRunning = false;
            backplane.Forget(this);
        }
    }

    public void Expire()
    {
        Cancel();
        expired();
    }
}
