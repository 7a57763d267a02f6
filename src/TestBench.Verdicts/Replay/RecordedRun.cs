using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Core.Packs;
using TestBench.Procedures.Compilation;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Tracking;
using TestBench.Records.Runs;
using TestBench.Verdicts.Results;

namespace TestBench.Verdicts.Replay;

/// <summary>A record with the plan that it ran, made again from the record's own copies of the files.</summary>
public sealed class RecordedRun
{
    private readonly ILookup<int, RecordEvent> eventsByTest;

    /// <exception cref="InputException">The files in the record do not make a plan.</exception>
    public RecordedRun(RecordReader record)
    {
        Record = record;
        Files = new RecordedFiles(record.Inputs);
        Plan = Compile(record.Header);
        eventsByTest = record.Events.ToLookup(happened => happened.Test);
    }

    public RecordReader Record { get; }

    public IFileSource Files { get; }

    public RunPlan Plan { get; }

    public RunStatus Status => StatusOf(Record);

    /// <summary>The first test that has not ended; the number of tests if all have.</summary>
    public int NextTest => Enumerable.Range(0, Plan.Tests.Count).TakeWhile(test => EndOf(test) is not null).Count();

    /// <summary>Read from the events alone, so it is quick.</summary>
    public static RunStatus StatusOf(RecordReader record)
    {
        var written = EndOfRun(record)?.Data.GetValueOrDefault(EventData.Status);
        if (Enum.TryParse<RunStatus>(written, ignoreCase: true, out var status) && status != RunStatus.Interrupted)
        {
            return status;
        }

        // A crash or a full disk may have come between what ended the run for good and the writing of its end.
        return record.Events.Any(happened => happened.Kind == EventKind.LimitCrossed || happened.Flag(EventData.Final))
            ? RunStatus.Aborted
            : RunStatus.Interrupted;
    }

    /// <summary>Null if the run still goes on, or its process died.</summary>
    internal static RecordEvent? EndOfRun(RecordReader record) =>
        record.Events.LastOrDefault(happened => happened.Kind is EventKind.RunStarted or EventKind.RunEnded)
            is { Kind: EventKind.RunEnded } end
            ? end
            : null;

    /// <returns>The test as far as it came; null if it never started.</returns>
    public Tracker? Replay(int test, TestPlan plan, CheckOptions options) =>
        eventsByTest[test].Any() ? new TestReplay(Record, plan, options).Run([.. eventsByTest[test]]) : null;

    /// <summary>
    /// The last row before the record ends or, if it ends in a gap, before that gap; empty if there is none.
    /// </summary>
    public float[] LastRow()
    {
        var last = Record.Events.LastOrDefault(happened => happened.Kind is EventKind.Paused or EventKind.Resumed);
        return RowBefore(last is { Kind: EventKind.Paused } ? last.Row : Record.RowCount);
    }

    internal IEnumerable<RecordEvent> EventsOf(int test) => eventsByTest[test];

    internal RecordEvent? EndOf(int test) =>
        eventsByTest[test].FirstOrDefault(happened => happened.Kind == EventKind.TestEnded);

    private float[] RowBefore(long row)
    {
        List<int> columns = [.. Enumerable.Range(0, Record.Layout.All.Count)];
        return Record.ReadBlocks(row - 1, row, columns)
            .Select(block => columns.Select(column => block.Column(column)[0]).ToArray())
            .FirstOrDefault([]);
    }

    private RunPlan Compile(RunHeader header)
    {
        var diagnostics = new DiagnosticList();
        SourceFile Input(FileKind kind, string name) => Files.Require(kind, name, Record.Path);

        var pack = DocumentReader.Read<Pack>(Input(FileKind.Pack, header.Pack), diagnostics)
            ?? throw new InputException(diagnostics);
        var request = new PlanRequest(
            Input(FileKind.Procedure, header.Subject), Input(FileKind.Standard, header.Standard), pack, Files)
        {
            Bms = header.Bms,
            Rig = header.RigFacts,
            Settings = header.Settings,
        };
        return PlanCompiler.Compile(request, diagnostics) ?? throw new InputException(diagnostics);
    }
}
