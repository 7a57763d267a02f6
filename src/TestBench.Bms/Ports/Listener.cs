using System.Diagnostics;
using TestBench.Core.Time;
using TestBench.Ports;

namespace TestBench.Bms.Ports;

/// <summary>
/// Keeps a connection polled, and opens a new one whenever it is lost. In real time a thread of its own does that; on a
/// simulated clock the reader does, so that a run can be repeated.
/// </summary>
internal sealed class Listener<T> : IDisposable
    where T : class, IConnection
{
    private static readonly TimeSpan PollTime = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan FirstRetry = TimeSpan.FromSeconds(0.5);
    private static readonly TimeSpan SlowestRetry = TimeSpan.FromSeconds(4);
    private static readonly TimeSpan LongestStall = TimeSpan.FromSeconds(3);

    private readonly Func<CancellationToken, T> open;
    private readonly IFaultSink faults;
    private readonly IClock clock;
    private readonly CancellationTokenSource closing = new();
    private readonly Lock gate = new();
    private readonly Thread? thread;
    private T? connection;
    private volatile Exception? sendFailure;
    private long steppedAt = Stopwatch.GetTimestamp();
    private TimeSpan retryAt;
    private TimeSpan retryAfter = FirstRetry;

    /// <exception cref="PortException">The first connection cannot be opened.</exception>
    public Listener(Func<CancellationToken, T> open, IFaultSink faults, IClock clock)
    {
        (this.open, this.faults, this.clock) = (open, faults, clock);
        connection = open(closing.Token);
        if (clock.IsRealTime)
        {
            thread = new Thread(Listen) { IsBackground = true, Name = "BMS listener" };
            thread.Start();
        }
    }

    /// <summary>
    /// Takes in all that has arrived, where no thread does; else checks that the thread is not stuck.
    /// </summary>
    public void CatchUp()
    {
        if (thread is not null && Stopwatch.GetElapsedTime(Volatile.Read(ref steppedAt)) > LongestStall)
        {
            faults.Report("hangs, or this computer is overloaded");
        }

        while (thread is null && !closing.IsCancellationRequested && Step(TimeSpan.Zero))
        {
        }
    }

    /// <summary>Does something with the connection, if there is one.</summary>
    public void Use<TArgument>(TArgument argument, Action<T, TArgument> action)
    {
        lock (gate)
        {
            try
            {
                if (connection is not null && sendFailure is null)
                {
                    action(connection, argument);
                }
            }
            catch (IOException error)
            {
                sendFailure = error;
            }
        }
    }

    public void Dispose()
    {
        if (!closing.IsCancellationRequested)
        {
            closing.Cancel();
            faults.SetFault("is closed");

            // A thread that hangs in a driver is left to close its connection if it ever comes back.
            if (thread?.Join(LongestStall) != false)
            {
                Drop();
                closing.Dispose();
            }
        }
    }

    private void Listen()
    {
        while (!closing.IsCancellationRequested)
        {
            Step(PollTime);
            Volatile.Write(ref steppedAt, Stopwatch.GetTimestamp());
            if (connection is null)
            {
                clock.WaitUntil(retryAt, closing.Token);
            }
        }

        Drop();
    }

    private bool Step(TimeSpan wait)
    {
        try
        {
            if (connection is null)
            {
                return clock.Now >= retryAt && Reopen();
            }

            var mayHaveMore = sendFailure is { } failure ? throw failure : connection.Poll(wait);
            retryAfter = FirstRetry;
            return mayHaveMore;
        }
        catch (Exception error)
        {
            // An exception that escaped this thread would end the process before the safe state is reached.
            faults.SetFault(error is PortException ? error.Message : $"failed ({error.Message.TrimEnd('.')})");
            Drop();
            retryAt = clock.Now + retryAfter;
            retryAfter = retryAfter < SlowestRetry ? retryAfter * 2 : SlowestRetry;
            return false;
        }
    }

    private bool Reopen()
    {
        var opened = open(closing.Token);
        lock (gate)
        {
            (connection, sendFailure) = (opened, null);
        }

        faults.SetFault(null);
        return true;
    }

    private void Drop()
    {
        lock (gate)
        {
            connection?.Dispose();
            connection = null;
        }
    }
}
