using TestBench.Core;
using TestBench.Lab.Runs;
using TestBench.Station.History;

namespace TestBench.Station.Runs;

/// <summary>The runs of this station: the latest on each rig, and on each training bench.</summary>
internal sealed class Floor(StationOptions options, Archive archive)
{
    private const int MostTrainingBenches = 64;

    private readonly Lock gate = new();
    private volatile LiveRun[] runs = [];
    private volatile LiveRun[] givingWay = [];
    private bool isClosed;

    public IReadOnlyList<LiveRun> Runs => runs;

    /// <summary>With those whose rig a new run is still taking over, and has yet to read back as off.</summary>
    public IEnumerable<LiveRun> AnswerableRuns => givingWay.Union(runs);

    public LiveRun? Find(string id) => Array.FindLast(runs, run => run.Id == id);

    public LiveRun? FindActive(string id) => Find(id) is { IsActive: true } run ? run : null;

    /// <summary>
    /// Takes the rig, and runs on a thread of its own. The run goes on whatever becomes of the caller.
    /// </summary>
    /// <param name="open">Connects, and starts or resumes.</param>
    /// <returns>The run, once it has a record.</returns>
    public async Task<LiveRun> Begin(Order order, Func<RunHost, RunSession> open)
    {
        var (run, before) = Reserve(order);
        try
        {
            await run.Begin(options, archive, open);
            return run;
        }
        catch
        {
            lock (gate)
            {
                runs = [.. runs.Where(other => other != run), .. before];
            }

            throw;
        }
        finally
        {
            lock (gate)
            {
                givingWay = [.. givingWay.Except(before)];
            }
        }
    }

    /// <returns>How many runs were told to stop.</returns>
    public int StopAll(LocalText why)
    {
        var active = Array.FindAll(runs, run => run.IsActive);
        Array.ForEach(active, run => run.Control.Interrupt(why));
        return active.Length;
    }

    public async Task<IReadOnlyList<string>> Close(LocalText why)
    {
        lock (gate)
        {
            isClosed = true;
        }

        StopAll(why);
        await Task.WhenAll(runs.Select(run => run.Ended));
        return [.. AnswerableRuns.Where(run => run.Danger is not null).Select(run => $"{run.Order.Rig}: {run.Danger}")];
    }

    private (LiveRun Run, LiveRun[] Replaced) Reserve(Order order)
    {
        lock (gate)
        {
            if (isClosed)
            {
                throw Refusal.Conflict(new("The station is shutting down.", "Stasiun sedang dimatikan."));
            }

            var run = new LiveRun(order, order.IsTraining ? FreeBench() : null);
            var replaced = Array.FindAll(runs, other =>
                (other.Order.Rig, other.Bench) == (order.Rig, run.Bench) || (run.Id is not null && other.Id == run.Id));
            if (replaced.Any(other => other.IsActive))
            {
                run.Control.Dispose();
                throw Refusal.Conflict(new("This rig is in use. Wait for its run, or stop it.",
                    "Rig ini sedang dipakai. Tunggu atau hentikan sesi ujinya."));
            }

            givingWay = [.. givingWay, .. replaced];
            runs = [.. runs.Except(replaced), run];
            return (run, replaced);
        }
    }

    private int FreeBench() =>
        Enumerable.Range(1, MostTrainingBenches).Cast<int?>()
            .FirstOrDefault(number => !runs.Any(run => run.Bench == number && (run.IsActive || run.Danger is not null)))
        ?? throw Refusal.Conflict(new("Every training bench is in use.", "Semua bangku latihan sedang dipakai."));
}
