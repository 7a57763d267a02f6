using System.Diagnostics;

namespace TestBench.Engine.Lines;

/// <summary>
/// Makes the calls on a thread of its own, and only when asked, so that a dead scan loop feeds no watchdog.
/// </summary>
internal sealed class ThreadedLine<T> : Line<T>
{
    private readonly Func<T> read;
    private readonly object gate = new();
    private Action? command;
    private bool wantsReading;
    private bool isBusy;
    private bool isClosed;
    private int sent;
    private int done;
    private string? refusal;
    private string? failure;
    private (T Value, int AfterCommands)? arrived;

    public ThreadedLine(string role, string instrument, Func<T> read, T unknown)
        : base(role, instrument, unknown)
    {
        this.read = read;
        new Thread(Work) { IsBackground = true, Name = Name, Priority = ThreadPriority.AboveNormal }.Start();
    }

    public override void Send(Action command, TimeSpan now)
    {
        lock (gate)
        {
            (this.command, wantsReading, refusal) = (command, true, null);
            sent++;
            Monitor.PulseAll(gate);
        }

        (IsSettled, Refusal) = (false, null);
        UnansweredSince ??= now;
    }

    public override void Poll(TimeSpan now)
    {
        Collect();
        lock (gate)
        {
            wantsReading |= !isBusy;
            Monitor.PulseAll(gate);
        }

        UnansweredSince ??= now;
    }

    public override void Collect()
    {
        lock (gate)
        {
            (Refusal, Failure) = (refusal, failure);
            if (arrived is var (value, afterCommands))
            {
                (Last, IsSettled, UnansweredSince, arrived) = (value, afterCommands == sent, null, null);
                Readings++;
            }
        }
    }

    public override void Await(TimeSpan longest)
    {
        var start = Stopwatch.GetTimestamp();
        lock (gate)
        {
            while ((isBusy || wantsReading) && longest - Stopwatch.GetElapsedTime(start) is { Ticks: > 0 } left)
            {
                Monitor.Wait(gate, left + TimeSpan.FromMilliseconds(1));
            }
        }
    }

    /// <summary>A command that is still waiting, as an off command behind a hung call may be, is given first.</summary>
    public override void Close()
    {
        lock (gate)
        {
            isClosed = true;
            Monitor.PulseAll(gate);
        }
    }

    private void Work()
    {
        while (TakeWork() is var (next, number))
        {
            if (next is not null)
            {
                Give(next, number);
            }
            else
            {
                Read();
            }
        }
    }

    private (Action? Command, int Number)? TakeWork()
    {
        lock (gate)
        {
            isBusy = false;
            Monitor.PulseAll(gate);
            while (command is null && !wantsReading && !isClosed)
            {
                Monitor.Wait(gate);
            }

            var next = command;
            (command, isBusy) = (null, true);
            wantsReading &= next is not null;
            return next is null && isClosed ? null : (next, sent);
        }
    }

    private void Give(Action next, int number)
    {
        var problem = Insist(next, isWanted: () => Volatile.Read(ref sent) == number);
        lock (gate)
        {
            (done, refusal) = (number, sent == number ? problem : null);
        }
    }

    private void Read()
    {
        try
        {
            var value = read();
            lock (gate)
            {
                (arrived, failure) = ((value, done), null);
            }
        }
        catch (Exception error)
        {
            lock (gate)
            {
                failure = error.Message;
            }
        }
    }
}
