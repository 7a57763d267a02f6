using TestBench.Core.Roles;

namespace TestBench.Simulation.Wire.Serving;

/// <summary>A simulated role says "too late" by throwing. On the wire that is the right reply, sent late.</summary>
/// <param name="longest">How long a late reply waits for a client that never gives up.</param>
internal sealed class Lateness(TimeSpan longest)
{
    private bool isOwed;

    public T Read<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InstrumentException)
        {
            isOwed = true;
            return read();
        }
    }

    /// <summary>How long the reply now being made is to be held back: mostly not at all.</summary>
    public TimeSpan Take()
    {
        var delay = isOwed ? longest : TimeSpan.Zero;
        isOwed = false;
        return delay;
    }
}
