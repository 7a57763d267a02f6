using TestBench.Core.Channels;
using TestBench.Core.Diagnostics;
using TestBench.Core.Files;
using TestBench.Core.Roles;
using TestBench.Engine;
using TestBench.Lab.Runs;
using TestBench.Records.Runs;
using TestBench.Simulation;
using TestBench.Verdicts.Results;

#nullable disable

namespace TestBench.Lab.Tests.Runs;

/// <summary>A run on the simulator in a folder of its own, with hooks between the engine and the bench.</summary>
internal sealed class Trial(string subject, string pack = Trial.Motorcycle, string standard = null) : IDisposable
{
    public const string Motorcycle = "reference-motorcycle";
    public const string Car = "reference-car";
    public const string Molina = "molina-24s";

    private readonly TempFolder folder = new();
    private RunSession session;

    public TestFiles Files { get; } = new();

    public RunRequest Request { get; set; } = new(subject, pack, "sim") { Standard = standard };

    public Func<EngineOptions, EngineOptions> AdaptEngine { get; set; }

    /// <summary>Called before each row or event is written; it may throw.</summary>
    public Action<TimeSpan, RecordEvent> BeforeWrite { get; set; }

    public IOperator Person { get; set; }

    public RunControl Control { get; private set; }

    public SimulatedBench Simulated => session.Simulated;

    public FinishedRun Finished { get; private set; }

    public RunResult Result => Finished.Result;

    public TestResult Test => Assert.Single(Result.Tests);

    /// <summary>A trial of a procedure that is given as text.</summary>
    public static Trial Of(string procedure, string pack = Motorcycle)
    {
        var trial = new Trial("trial", pack);
        trial.Files.With(FileKind.Procedure, "trial", procedure);
        return trial;
    }

    public Trial Faults(params string[] names)
    {
        Request = Request with { Faults = [.. Request.Faults, .. names] };
        return this;
    }

    public Trial Behaving(string behaviour)
    {
        Files.With(FileKind.Fault, "behaviour", behaviour);
        return Faults("behaviour");
    }

    public Trial Set(string name, string value)
    {
        Request = Request with { Settings = new Dictionary<string, string>(Request.Settings) { [name] = value } };
        return this;
    }

    /// <summary>Cuts the waits and the repetitions, for a test that is not about them.</summary>
    public Trial Shortened() => Set("equilibrium.time", "1 min")
        .Set("rest_time", "1 min")
        .Set("observation_time", "1 min")
        .Set("thermal.cycles", "1")
        .Set("dewing.cycles", "1")
        .Set("balancing.times", "[240 h]");

    public Trial Run() => Sit(host =>
    {
        var diagnostics = new DiagnosticList();
        var preparation = Preparation.Load(Request, Files, diagnostics) ?? throw new InputException(diagnostics);
        return RunSession.Start(preparation, folder.Path, host);
    });

    public Trial Resume(Action<SimulatedBench> meanwhile = null) => Sit(host =>
    {
        var run = InterruptedRun.Load(Finished.RecordPath, Files, host);
        return RunSession.Resume(run, meanwhile is null ? host : host with
        {
            AdaptEngine = options =>
            {
                meanwhile(run.Preparation.Rig.Simulated);
                return options;
            },
        });
    });

    public RecordReader Open() => RecordReader.OpenVerified(Finished.RecordPath);

    public CheckResult Check(string id) =>
        Assert.Single(Test.Criteria.Concat(Test.Conditions), check => check.Id == id);

    public double Measured(string id) => Assert.Single(Test.Measurements, one => one.Id == id).Value.Value;

    /// <summary>The values of a channel in the rows after one time, up to and with another.</summary>
    public List<double> Samples(Channel channel, TimeSpan after, TimeSpan until)
    {
        using var record = RecordReader.Open(Finished.RecordPath);
        var (from, to) = (record.RowAt(after + TimeSpan.FromTicks(1)), record.RowAt(until + TimeSpan.FromTicks(1)));
        return
        [
            .. record.ReadBlocks(from, to, [(int)channel])
                .SelectMany(block => block.Column((int)channel).ToArray())
                .Select(value => (double)value),
        ];
    }

    public List<double> Samples(Channel channel, StepResult step) => Samples(channel, step.Start, step.End);

    public void Expect(Verdict verdict, string reasonHas = "")
    {
        Assert.Null(Finished.Outcome.Fault);
        Assert.True(
            Test.Verdict == verdict && Test.Reason.En.Contains(reasonHas, StringComparison.Ordinal),
            $"Expected {verdict} with '{reasonHas}', and got {Test.Verdict}: {Test.Reason}");
        ExpectOutputsOff();
    }

    public void ExpectOutputsOff()
    {
        Assert.False(Simulated.Truth.IsAnySourceOn);
        Assert.False(Simulated.Truth.IsOn(Output.Shaker));
        Assert.Equal(0, Simulated.Truth.Current, 1e-9);
    }

    public void Dispose() => folder.Dispose();

    private Trial Sit(Func<RunHost, RunSession> open)
    {
        using var control = Control = new RunControl();
        var host = new RunHost
        {
            Control = control,
            WritesReport = false,
            AdaptEngine = AdaptEngine,
            AdaptRecord = record => BeforeWrite is null ? record : new HookedSink(record, BeforeWrite),
            Person = Person,
            AttendsSimulation = Person is not null,
        };
        using (session = open(host))
        {
            Finished = session.Run();
        }

        return this;
    }

    private sealed class HookedSink(IRecordSink record, Action<TimeSpan, RecordEvent> before) : IRecordSink
    {
        public void Append(TimeSpan time, ReadOnlySpan<float> row)
        {
            before(time, null);
            record.Append(time, row);
        }

        public void Add(RecordEvent happened)
        {
            before(happened.Time, happened);
            record.Add(happened);
        }

        public void Attach(string name, byte[] content) => record.Attach(name, content);

        public void Attach(string name, Waveform waveform) => record.Attach(name, waveform);

        public void AddFrames(IReadOnlyList<CanFrame> frames) => record.AddFrames(frames);

        public void Flush() => record.Flush();
    }
}
