using TestBench.Core;
using TestBench.Engine;
using TestBench.Lab.Runs;
using TestBench.Records.Runs;
using TestBench.Station.History;

namespace TestBench.Station.Runs;

/// <summary>One sitting of a run, on its own thread. Whatever goes wrong in it stays in it.</summary>
/// <param name="bench">The number of its training bench.</param>
internal sealed class LiveRun(Order order, int? bench)
{
    private readonly TaskCompletionSource started = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource ended = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile RunSession? session;
    private volatile RecordEntry? entry;
    private volatile LocalText? danger;
    private volatile string? trouble;
    private volatile bool isSafeStateOver;
    private int events;

    public Order Order => order;

    public int? Bench => bench;

    public RunControl Control { get; } = new();

    public PromptBoard Prompts { get; } = new();

    /// <summary>Null until it has a record.</summary>
    public string? Id => entry?.Id ?? order.Resumes;

    /// <summary>Its record, as it was at the start of this sitting or, once that has ended, at the end.</summary>
    public RecordEntry? Entry => entry;

    public RunSession? Session => session;

    /// <summary>What may be live, from the moment that the safe state fails until a person has checked.</summary>
    public LocalText? Danger => danger;

    /// <summary>Why it has no report, or the fault in the program that ended it.</summary>
    public string? Trouble => trouble;

    /// <summary>Rises with each event, so that a page knows when to fetch the log again.</summary>
    public int EventCount => Volatile.Read(ref events);

    public Task Ended => ended.Task;

    public bool IsActive => !Ended.IsCompleted;

    public RunState State =>
        !IsActive ? RunState.Ended
        : isSafeStateOver ? RunState.Judging
        : Control.IsStopping ? RunState.Stopping
        : session is null ? RunState.Starting
        : session.View?.Hold is not null ? RunState.Paused
        : Prompts.Open.Count > 0 ? RunState.Waiting
        : RunState.Running;

    public void ClearDanger() => danger = null;

    /// <returns>A task that ends once the run has a record, or fails with the refusal.</returns>
    public Task Begin(StationOptions options, Archive archive, Func<RunHost, RunSession> open)
    {
        var host = new RunHost
        {
            Control = Control,
            Person = Prompts,
            AttendsSimulation = !order.HasSimulatedOperator,
            FollowsChecks = true,
            OnEvent = Follow,
            Language = order.Language,
            Details = options.Details,
        };
        RunSession Open() => open(options.AdaptHost(host));
        new Thread(() => Sit(Open, archive, options.OnFault)) { Name = $"run {order.Rig}" }.Start();
        return started.Task;
    }

    private void Sit(Func<RunSession> open, Archive archive, Action<Exception> onFault)
    {
        Exception? refusal = null;
        try
        {
            using var opened = open();
            entry = archive.Describe(opened.RecordPath);
            using var claim = archive.Claim(entry.Id);
            session = opened;
            started.SetResult();
            Conclude(opened.Run(), archive, onFault);
        }
        catch (Exception error) when (session is null)
        {
            refusal = error;
        }
        catch (Exception error)
        {
            trouble = error.Message;
            danger ??= isSafeStateOver ? null : RecordEntry.EndedAbruptly;
            onFault(error);
        }
        finally
        {
            Control.Dispose();
            ended.SetResult();
        }

        if (refusal is not null)
        {
            started.SetException(refusal);
        }
    }

    private void Conclude(FinishedRun finished, Archive archive, Action<Exception> onFault)
    {
        var outcome = finished.Outcome;
        if (!isSafeStateOver)
        {
            // The record failed before it could say how the bench was left.
            danger = outcome.Danger;
        }

        isSafeStateOver = true;
        trouble = outcome.Fault?.Message ?? (finished.Problems is [var first, ..] ? first.ToString() : null);
        if (outcome.Fault is { } fault)
        {
            onFault(fault);
        }

        entry = archive.Keep(finished.RecordPath, finished.Result);
        trouble ??= entry.Ending is null ? outcome.Why.En : null;
    }

    private void Follow(RecordEvent happened)
    {
        Interlocked.Increment(ref events);
        if (happened.Kind == EventKind.SafeState)
        {
            // Judging can take seconds, and this cannot wait for it.
            danger = happened.Flag(EventData.Confirmed) ? null : happened.Text;
            isSafeStateOver = true;
        }
    }
}
