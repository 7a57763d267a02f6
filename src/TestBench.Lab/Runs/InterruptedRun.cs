using TestBench.Core.Channels;
using TestBench.Core.Diagnostics;
using TestBench.Core.Files;
using TestBench.Core.Roles;
using TestBench.Engine;
using TestBench.Procedures.Tracking;
using TestBench.Records.Runs;
using TestBench.Simulation;
using TestBench.Verdicts.Replay;
using TestBench.Verdicts.Results;

namespace TestBench.Lab.Runs;

/// <summary>A run that can be resumed, read from its record.</summary>
public sealed class InterruptedRun
{
    private static readonly TimeSpan ShortestGap = TimeSpan.FromSeconds(1);

    private readonly int test;
    private readonly Tracker? tracker;
    private readonly TimeSpan endedAt;
    private readonly byte[]? simulatorState;

    private InterruptedRun(RecordedRun recorded, Preparation preparation, bool followsChecks)
    {
        var record = recorded.Record;
        (Path, Header, Preparation) = (record.Path, record.Header, preparation);
        (test, endedAt, LastRow) = (recorded.NextTest, record.EndTime, recorded.LastRow());
        tracker = test < preparation.Plan.Tests.Count
            ? recorded.Replay(test, preparation.Plan.Tests[test], preparation.CheckOptions(followsChecks))
            : null;
        simulatorState = record.Attachment(StateName(record.RowCount));
    }

    public string Path { get; }

    public RunHeader Header { get; }

    public Preparation Preparation { get; }

    internal float[] LastRow { get; }

    /// <param name="files">Looked in only for another rig file.</param>
    /// <param name="rig">A rig file to use in place of the record's copy, as when an address has changed.</param>
    /// <param name="speed">For the simulator.</param>
    /// <exception cref="InputException">The record does not verify, or its run is over.</exception>
    public static InterruptedRun Load(
        string path, IFileSource files, RunHost host, string? rig = null, double? speed = null)
    {
        using var record = RecordReader.OpenVerified(path);
        var (recorded, header) = (new RecordedRun(record), record.Header);

        if (recorded.Status is var status and not RunStatus.Interrupted)
        {
            throw new InputException(
                new SourcePlace(path),
                $"this run was {status.ToString().ToLowerInvariant()}, so there is nothing to resume",
                "use 'judge' or 'report' on it, or start a new run");
        }

        var request = new RunRequest(header.Subject, header.Pack, rig ?? header.Rig)
        {
            Standard = header.Standard,
            Serial = header.Serial,
            Operator = header.Operator,
            Settings = header.Settings,
            Faults = header.Faults,
            DecisionRule = header.DecisionRule,
            Speed = speed,
        };
        var diagnostics = new DiagnosticList();
        var source = rig is null ? recorded.Files : new OtherRig(recorded.Files, files);
        var preparation = Preparation.Load(request, source, diagnostics) ?? throw new InputException(diagnostics);
        return new InterruptedRun(recorded, preparation, host.FollowsChecks);
    }

    /// <summary>
    /// Two packs of one kind can have the same voltage, so on a real rig a person must read the label.
    /// </summary>
    /// <exception cref="InputException">The serial number is missing or another.</exception>
    public void ConfirmSerial(string? onTheBench, SourcePlace place)
    {
        if (onTheBench is null && !Header.RigFacts.IsSimulated && Header.Serial != RunHeaders.NoSerial)
        {
            throw new InputException(
                place, "the pack on the bench must be the one in the record", "give the serial number on its label");
        }

        if (onTheBench is not null && !onTheBench.Trim().Equals(Header.Serial, StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException(
                place, $"the record is of '{Header.Serial}', not of '{onTheBench}'", "put that pack on the bench");
        }
    }

    /// <summary>A real pack stays as it is left. A simulated one must be kept in the record.</summary>
    internal static void KeepSimulator(SimulatedBench simulated, RecordWriter record)
    {
        try
        {
            record.Attach(StateName(record.RowCount), simulated.Snapshot());
        }
        catch (RecordWriteException)
        {
            // The run has reported this already, and a resume can do without the state.
        }
    }

    internal void RestoreSimulator()
    {
        if (Preparation.Rig?.Simulated is { } simulated
            && (simulatorState is null || !simulated.Restore(simulatorState))
            && LastRow.Length > 0)
        {
            simulated.Adopt(LastRow[(int)Channel.Voltage], LastRow[(int)Channel.Temperature]);
        }
    }

    /// <summary>The report lists the instruments with which the run began.</summary>
    internal void RefuseOtherInstruments(RigFacts now)
    {
        static string Summary(RigFacts facts) =>
            string.Join(
                "; ", facts.Instruments.Select(one => $"{one.Roles}: {one.Identity}").Order(StringComparer.Ordinal));

        var then = Header.RigFacts;
        var used = Preparation.Facts ?? now;
        if (Summary(now) != Summary(then)
            || now.IsSimulated != then.IsSimulated
            || (used.SensesAtPack, used.ProbeAtSensor) != (then.SensesAtPack, then.ProbeAtSensor))
        {
            throw new InputException(
                new SourcePlace(Path),
                $"the run began on other instruments, or with other wiring ({Summary(then)})",
                "put those back, or start a new run");
        }
    }

    // The calendar only sizes the gap, which counts as no step's time. A simulator stands still while it is stored.
    internal ResumePoint PointAt(RunHost host)
    {
        var gap = Preparation.Rig?.Simulated is null
            ? host.Calendar.GetUtcNow() - (Header.StartedUtc + endedAt)
            : ShortestGap;
        return new ResumePoint(test, tracker, LastRow, endedAt, gap > ShortestGap ? gap : ShortestGap);
    }

    private static string StateName(long rows) => FormattableString.Invariant($"simulator@{rows}");

    private sealed class OtherRig(IFileSource recorded, IFileSource present) : IFileSource
    {
        public SourceFile? Find(FileKind kind, string name, SourceFile? from = null) =>
            For(kind).Find(kind, name, from);

        public IReadOnlyList<string> Names(FileKind kind) => For(kind).Names(kind);

        private IFileSource For(FileKind kind) => kind is FileKind.Rig or FileKind.Dialect ? present : recorded;
    }
}
