using TestBench.Core.Channels;
using TestBench.Core.Diagnostics;
using TestBench.Core.Roles;
using TestBench.Engine;
using TestBench.Lab.Checking;
using TestBench.Lab.Files;
using TestBench.Lab.Rigs;
using TestBench.Records.Runs;
using TestBench.Simulation;

namespace TestBench.Lab.Runs;

/// <summary>One sitting of a run: from a connected rig to its record, verdict and report.</summary>
public sealed class RunSession : IDisposable
{
    private readonly RunHost host;
    private readonly RunLog log = new();
    private readonly ConnectedRig rig;
    private readonly BenchEngine engine;
    private RecordWriter? writer;
    private ResumePoint? resume;
    private volatile RunView? view;
    private bool isClosed;

    private RunSession(Preparation preparation, RunHost host)
    {
        (Preparation, this.host) = (preparation, host);
        var choice =
            preparation.Rig ?? throw new InputException(new SourcePlace("--rig"), "no rig is given", "add --rig");
        rig = new ConnectedRig(preparation, choice, host, host.LogsDialogue ? log.Write : null);
        Layout = new ChannelLayout(rig.Options.Bench.Bms?.Layout ?? BmsLayout.Nothing);
        engine = new BenchEngine(
            rig.Options with { OnProgress = progress => view = RunView.Of(progress, preparation, host) });
    }

    public Preparation Preparation { get; }

    public string RecordPath { get; private set; } = "";

    /// <summary>The columns of <see cref="RunView.Row"/>.</summary>
    public ChannelLayout Layout { get; }

    /// <summary>
    /// The run a moment ago; null before its first scan. Safe across threads, like <see cref="Prompts"/>.
    /// </summary>
    public RunView? View => view;

    /// <summary>Those that wait for an answer.</summary>
    public IReadOnlyList<Prompt> Prompts => rig.Options.Desk.Open;

    /// <summary>The simulator, on the rigs <c>sim</c> and <c>sim-wire</c>.</summary>
    public SimulatedBench? Simulated => Preparation.Rig?.Simulated;

    private SourcePlace RigPlace => new(Preparation.Request.Rig ?? "");

    /// <summary>
    /// Connects, looks at the pack with only its BMS powered, and opens a record. A preparation starts once.
    /// </summary>
    /// <exception cref="InputException">The run is refused; no source was switched on.</exception>
    public static RunSession Start(Preparation preparation, string workingFolder, RunHost host) =>
        Open(preparation, host, session =>
    {
        session.CheckPack();
        var header =
            RunHeaders.For(preparation, session.rig.Options.Rig, session.Layout.Bms, host.Calendar.GetUtcNow());
        var folder = Path.Combine(workingFolder, preparation.Request.OutFolder);
        session.RecordPath =
            ReportFolder.NewRecordPath(folder, header.Serial, preparation.Plan.Name, header.StartedUtc);
        session.writer = RecordWriter.Create(session.RecordPath, header, preparation.Inputs);
    });

    /// <exception cref="InputException">The run cannot go on; no source was switched on.</exception>
    public static RunSession Resume(InterruptedRun run, RunHost host)
    {
        var writer = RecordWriter.Reopen(run.Path);
        try
        {
            run.RestoreSimulator();
            return Open(run.Preparation, host, session =>
            {
                run.RefuseOtherInstruments(session.rig.Options.Rig);
                PackCheck.BeforeResume(session.engine.Look(), run.LastRow, session.RigPlace);
                (session.RecordPath, session.writer, session.resume) = (run.Path, writer, run.PointAt(host));
            });
        }
        catch
        {
            writer.Dispose();
            throw;
        }
    }

    /// <summary>Connects and looks at the pack as <see cref="Start"/> does, and then leaves the bench safe.</summary>
    public static FirstLook Look(Preparation preparation, RunHost host)
    {
        FirstLook? look = null;
        using var session = Open(preparation, host, opened => look = opened.CheckPack());
        session.Withdraw([]);
        return look ?? throw new InvalidOperationException("An open session has looked.");
    }

    /// <summary>Runs to the end, or until stopped; frees the rig; judges the record and writes the report.</summary>
    public FinishedRun Run()
    {
        var record = writer ?? throw new InvalidOperationException("A session runs once.");
        using var webhook = new Webhook(Preparation, RecordPath, log);
        log.Open(RecordPath);
        var sink = new AnnouncingSink(host.AdaptRecord?.Invoke(record) ?? record, happened =>
        {
            log.Write(happened);
            webhook.Follow(happened, Prompts);
            host.OnEvent?.Invoke(happened);
        });
        var outcome = engine.Run(Preparation.Plan, sink, resume);
        log.Write(outcome);
        if (outcome.Ending == RunEnding.Interrupted && Simulated is { } simulated)
        {
            InterruptedRun.KeepSimulator(simulated, record);
        }

        Close();
        var finished = FinishedRun.Of(RecordPath, outcome, host);
        webhook.Announce(finished);
        return finished;
    }

    public void Dispose()
    {
        Close();
        log.Dispose();
    }

    private static RunSession Open(Preparation preparation, RunHost host, Action<RunSession> begin)
    {
        var session = new RunSession(preparation, host);
        try
        {
            begin(session);
            return session;
        }
        catch (Exception error)
        {
            using (session)
            {
                session.Withdraw((error as InputException)?.Diagnostics
                    ?? [new Diagnostic(Severity.Error, session.RigPlace, error.Message, "start again")]);
            }

            throw;
        }
    }

    private FirstLook CheckPack()
    {
        var look = engine.Look();
        PackCheck.BeforeRun(look, Preparation.Plan.Pack, RigPlace);
        return look;
    }

    /// <summary>Leaves a bench on which no run follows.</summary>
    /// <exception cref="InputException">An output may be live. It gives the reasons for leaving first.</exception>
    private void Withdraw(IReadOnlyList<Diagnostic> reasons)
    {
        if (engine.Leave() is [_, ..] live)
        {
            var danger = new Diagnostic(
                Severity.Error,
                RigPlace,
                $"DANGER: THE SAFE STATE IS NOT CONFIRMED. These outputs may be LIVE: {string.Join("; ", live)}",
                "switch them off by hand now, or press the emergency stop");
            throw new InputException([.. reasons, danger]) { IsUnsafe = true };
        }
    }

    private void Close()
    {
        if (!isClosed)
        {
            isClosed = true;
            engine.Dispose();
            rig.Dispose();
            writer?.Dispose();
            writer = null;
        }
    }
}
