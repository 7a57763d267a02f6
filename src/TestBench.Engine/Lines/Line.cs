using TestBench.Core.Time;

namespace TestBench.Engine.Lines;

/// <summary>
/// The engine's way to one role of an instrument. Its members are for the engine's thread, and never block.
/// </summary>
internal abstract class Line(string role, string instrument)
{
    private const int Attempts = 3;

    /// <summary>Such as "charger (supply)".</summary>
    public string Name { get; } = role == instrument ? role : $"{role} ({instrument})";

    /// <summary>No command is under way, and the reading was taken after the last.</summary>
    public bool IsSettled { get; protected set; }

    /// <summary>Why the last command failed, if it did.</summary>
    public string? Refusal { get; protected set; }

    /// <summary>Why the last reading failed, if it did.</summary>
    public string? Failure { get; protected set; }

    /// <summary>When the oldest request that has had no answer was made.</summary>
    public TimeSpan? UnansweredSince { get; protected set; }

    /// <summary>Counts the readings, to tell a new one from one that is held.</summary>
    public long Readings { get; protected set; }

    /// <summary>In real time each role has a thread, so that a slow or hung instrument holds up no other.</summary>
    public static Line<T> Open<T>(string role, string instrument, Func<T> read, T unknown, IClock clock) =>
        clock.IsRealTime
            ? new ThreadedLine<T>(role, instrument, read, unknown)
            : new InlineLine<T>(role, instrument, read, unknown);

    /// <summary>Gives a command, in place of any that has not begun, and reads back.</summary>
    public abstract void Send(Action command, TimeSpan now);

    public abstract void Poll(TimeSpan now);

    /// <summary>Takes in what has come back.</summary>
    public virtual void Collect()
    {
    }

    /// <summary>Waits, for at most some real time, until nothing is under way.</summary>
    public virtual void Await(TimeSpan longest)
    {
    }

    /// <summary>Ends its thread, if it has one.</summary>
    public virtual void Close()
    {
    }

    /// <summary>Gives a command, and again if it fails while it is still wanted.</summary>
    /// <returns>Why its last try failed, if it did.</returns>
    protected static string? Insist(Action command, Func<bool> isWanted)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                command();
                return null;
            }
            catch (Exception error)
            {
                if (attempt == Attempts || !isWanted())
                {
                    return error.Message;
                }
            }
        }
    }
}

internal abstract class Line<T>(string role, string instrument, T unknown) : Line(role, instrument)
{
    private readonly T unknown = unknown;

    /// <summary>The last reading, however old.</summary>
    public T Last { get; protected set; } = unknown;

    /// <summary>The last reading, unless the instrument has failed to answer since before a time.</summary>
    public T Since(TimeSpan oldest) => UnansweredSince < oldest ? unknown : Last;
}
