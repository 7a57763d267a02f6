using System.Diagnostics;
using TestBench.Core.Diagnostics;
using TestBench.Core.Files;
using TestBench.Engine;
using TestBench.Lab.Runs;
using TestBench.Records.Runs;
using TestBench.Testing;
using TestBench.Verdicts.Results;
using static System.FormattableString;

namespace TestBench.Benchmarks;

/// <summary>Many steps of one scan, each with a measurement and a limit.</summary>
internal sealed class StepBenchmark : IBenchmark
{
    private const int Steps = 20_000;
    private const int StepsInRound = 100;

    public string Name => "step";

    public IEnumerable<Figure> Run()
    {
        Measure();
        var (running, inAll) = Measure();
        yield return new Figure("One limit-checked step, recorded", Each(running), "0.05 ms");
        yield return new Figure("The same, with compiling before and judging after", Each(inAll), "");
    }

    private static string Each(TimeSpan time) => Invariant($"{time.TotalMilliseconds / Steps:0.000} ms");

    private static (TimeSpan Running, TimeSpan InAll) Measure()
    {
        const string Step = "      - { rest: 1 s, measure: { v: voltage }, "
            + "criteria: { id: inside, require: v > 60 V and v < 85 V } }\n";
        var procedure = Invariant($"steps:\n  - repeat: {Steps / StepsInRound}\n    steps:\n")
            + string.Concat(Enumerable.Repeat(Step, StepsInRound));
        var files = new TestFiles().With(FileKind.Procedure, "steps", procedure);
        using var folder = new TempFolder();
        using var control = new RunControl();
        var (watch, diagnostics, ended) = (Stopwatch.StartNew(), new DiagnosticList(), TimeSpan.Zero);
        var preparation = Preparation.Load(new RunRequest("steps", "reference-motorcycle", "sim"), files, diagnostics)
            ?? throw new InputException(diagnostics);
        var host = new RunHost
        {
            Control = control,
            WritesReport = false,
            FollowsChecks = true,
            AdaptRecord = record => new FlushWatcher(record, () => ended = watch.Elapsed),
        };
        using var session = RunSession.Start(preparation, folder.Path, host);
        var started = watch.Elapsed;
        return session.Run().Result?.Verdict == Verdict.Pass
            ? (ended - started, watch.Elapsed)
            : throw new InvalidOperationException("The steps did not pass.");
    }

    /// <summary>The run's last act is to flush its record, so all that it wrote is on disk by then.</summary>
    private sealed class FlushWatcher(IRecordSink record, Action flushed) : IRecordSink
    {
        public void Append(TimeSpan time, ReadOnlySpan<float> row) => record.Append(time, row);

        public void Add(RecordEvent happened) => record.Add(happened);

        public void Attach(string name, byte[] content) => record.Attach(name, content);

        public void Attach(string name, Core.Roles.Waveform waveform) => record.Attach(name, waveform);

        public void AddFrames(IReadOnlyList<Core.Roles.CanFrame> frames) => record.AddFrames(frames);

        public void Flush()
        {
            record.Flush();
            flushed();
        }
    }
}
