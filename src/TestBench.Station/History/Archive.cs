using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Lab.Runs;
using TestBench.Records.Runs;
using TestBench.Verdicts;
using TestBench.Verdicts.Results;

namespace TestBench.Station.History;

/// <summary>
/// Every record in the report folder. Each is judged once, in the background, and again only if it changes.
/// </summary>
internal sealed class Archive : IDisposable
{
    private static readonly TimeSpan LookInterval = TimeSpan.FromSeconds(15);

    private readonly ConcurrentDictionary<string, RecordEntry> entries = new();
    private readonly ConcurrentDictionary<string, bool> claimed = new();
    private readonly ResultCache cache;
    private readonly Lock looking = new();
    private readonly AutoResetEvent wake = new(false);
    private readonly Thread clerk;
    private volatile bool isDisposed;

    public Archive(string folder, Action<Exception> onFault)
    {
        (Folder, cache) = (folder, new ResultCache(folder));
        clerk = new Thread(() => Work(onFault))
        {
            IsBackground = true,
            Name = "history",
            Priority = ThreadPriority.BelowNormal,
        };
        clerk.Start();
    }

    public string Folder { get; }

    /// <summary>As of the last look.</summary>
    public IEnumerable<RecordEntry> Entries => entries.Values;

    public string PathOf(RecordEntry entry) => Path.GetFullPath(entry.Path, Folder);

    public RecordEntry Require(string id)
    {
        if (!entries.TryGetValue(id, out var known) || (!claimed.ContainsKey(id) && HasChanged(known)))
        {
            Look();
        }

        return entries.GetValueOrDefault(id) ?? throw Refusal.NotFound();
    }

    public RecordEntry Describe(string file) => RecordEntry.Read(Folder, FolderWalk.Relative(Folder, file));

    /// <summary>Leaves a record alone while a run of this station writes it.</summary>
    public IDisposable Claim(string id)
    {
        claimed[id] = true;
        return new Release(() => claimed.TryRemove(id, out _));
    }

    /// <summary>Takes the result of a run that has just been judged.</summary>
    public RecordEntry Keep(string file, RunResult? result)
    {
        var entry = result is null ? Describe(file) : Judged(Describe(file), result);
        lock (looking)
        {
            return entries[entry.Id] = entry;
        }
    }

    public JsonObject? CachedResult(RecordEntry entry, Language language) => cache.Result(entry, language);

    public JsonObject JudgeAgain(RecordEntry entry, Language language)
    {
        var result = JudgeFile(entry);
        Judged(entry, result);
        return RunJson.Of(result, entry.Path, null, language);
    }

    /// <summary>Notices records that are new, changed or gone. It judges none.</summary>
    public void Look()
    {
        lock (looking)
        {
            var paths = FolderWalk.Find(Folder, RecordReader.Extension).ToDictionary(RecordEntry.IdOf);
            foreach (var gone in entries.Keys.Except(paths.Keys))
            {
                entries.TryRemove(gone, out _);
            }

            foreach (var (id, path) in paths.Where(one => !claimed.ContainsKey(one.Key)))
            {
                if (!entries.TryGetValue(id, out var known) || HasChanged(known))
                {
                    var file = Path.Combine(Folder, path);
                    var isElsewhere = RecordReader.IsBeingWritten(file);
                    var entry = cache.Entry(path, RecordEntry.StampOf(file)) ?? RecordEntry.Read(Folder, path);
                    entries[id] = isElsewhere ? entry with { IsElsewhere = true, Judgement = null } : entry;
                    wake.Set();
                }
            }
        }
    }

    public void Dispose()
    {
        isDisposed = true;
        wake.Set();
        clerk.Join();
        wake.Dispose();
    }

    private bool HasChanged(RecordEntry entry) =>
        entry.IsElsewhere
            ? !RecordReader.IsBeingWritten(PathOf(entry))
            : entry.Stamp != RecordEntry.StampOf(PathOf(entry));

    private void Work(Action<Exception> onFault)
    {
        for (; !isDisposed; wake.WaitOne(LookInterval))
        {
            try
            {
                Look();
                while (!isDisposed && NextToJudge() is { } entry)
                {
                    entries.TryUpdate(entry.Id, JudgeOrExplain(entry, onFault), entry);
                }
            }
            catch (Exception error)
            {
                onFault(error);
            }
        }
    }

    private RecordEntry? NextToJudge() => Entries
        .Where(entry =>
            entry is { Judgement: null, Problem: null, IsElsewhere: false } && !claimed.ContainsKey(entry.Id))
        .MaxBy(entry => entry.StartedUtc);

    private RecordEntry JudgeOrExplain(RecordEntry entry, Action<Exception> onFault)
    {
        try
        {
            return Judged(entry, JudgeFile(entry));
        }
        catch (Exception error)
        {
            if (error is not InputException)
            {
                onFault(error);
            }

            return entry with { Problem = error.Message };
        }
    }

    private RunResult JudgeFile(RecordEntry entry)
    {
        using var record = RecordReader.OpenVerified(PathOf(entry));
        return Judge.Record(record);
    }

    private RecordEntry Judged(RecordEntry entry, RunResult result)
    {
        var judged = entry with { Judgement = Judgement.Of(result) };
        cache.Keep(judged, result);
        return judged;
    }

    private sealed class Release(Action release) : IDisposable
    {
        public void Dispose() => release();
    }
}
