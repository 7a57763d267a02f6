using System.Security.Cryptography;
using System.Text;
using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Records.Runs;
using TestBench.Verdicts.Replay;
using TestBench.Verdicts.Results;

namespace TestBench.Station.History;

/// <summary>What the history knows of a record without opening it again.</summary>
/// <param name="Path">From the report folder, with forward slashes.</param>
/// <param name="Stamp">Changes when the file or the tool does.</param>
internal sealed record RecordEntry(string Path, string Stamp)
{
    public static LocalText EndedAbruptly { get; } = new(
        "The run ended without warning, so its outputs were not read back as off.",
        "Sesi uji berakhir mendadak, sehingga keluarannya tidak terbaca mati.");

    public string Id { get; } = IdOf(Path);

    public string ReportNumber { get; init; } = "";

    public string Digest { get; init; } = "";

    public string Serial { get; init; } = "";

    public string Procedure { get; init; } = "";

    public string Pack { get; init; } = "";

    public string Rig { get; init; } = "";

    public string? Operator { get; init; }

    public DateTimeOffset StartedUtc { get; init; }

    public TimeSpan Duration { get; init; }

    public bool IsSimulated { get; init; }

    public RunStatus Status { get; init; } = RunStatus.Interrupted;

    /// <summary>Why its last sitting ended; null if that goes on, or its process died.</summary>
    public LocalText? Ending { get; init; }

    /// <summary>Null if its last sitting ended with every output read back as off.</summary>
    public LocalText? Danger { get; init; }

    /// <summary>Another process is writing it.</summary>
    public bool IsElsewhere { get; init; }

    /// <summary>Null until it has been judged.</summary>
    public Judgement? Judgement { get; init; }

    /// <summary>Why it cannot be read or judged.</summary>
    public string? Problem { get; init; }

    public static string IdOf(string path) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(path)), 0, 8);

    public static RecordEntry Read(string folder, string path)
    {
        var file = System.IO.Path.Combine(folder, path);
        var entry = new RecordEntry(path, StampOf(file));
        try
        {
            using var record = RecordReader.Open(file);
            return entry.From(record);
        }
        catch (InputException refusal)
        {
            return entry with
            {
                Serial = System.IO.Path.GetDirectoryName(path) ?? "",
                Procedure = System.IO.Path.GetFileNameWithoutExtension(path),
                StartedUtc = File.GetLastWriteTimeUtc(file),
                Problem = refusal.Message,
            };
        }
    }

    public static string StampOf(string file)
    {
        static long Length(string path) => new FileInfo(path) is { Exists: true } found ? found.Length : 0;
        var judge = typeof(RunResult).Module.ModuleVersionId;
        return FormattableString.Invariant(
            $"{Length(file)} {Length(file + "-wal")} {File.GetLastWriteTimeUtc(file).Ticks} {judge}");
    }

    private RecordEntry From(RecordReader record)
    {
        var header = record.Header;
        var sitting = record.Events.Reverse().TakeWhile(happened => happened.Kind != EventKind.RunStarted).ToList();
        var safeState = sitting.Find(happened => happened.Kind == EventKind.SafeState);
        return this with
        {
            ReportNumber = header.RunId,
            Digest = record.Digest,
            Serial = header.Serial,
            Procedure = header.Subject,
            Pack = header.Pack,
            Rig = header.Rig,
            Operator = header.Operator,
            StartedUtc = header.StartedUtc,
            Duration = record.EndTime,
            IsSimulated = header.RigFacts.IsSimulated,
            Status = RecordedRun.StatusOf(record),
            Ending = sitting.Find(happened => happened.Kind == EventKind.RunEnded)?.Text,
            Danger = safeState is null ? EndedAbruptly : safeState.Flag(EventData.Confirmed) ? null : safeState.Text,
        };
    }
}
