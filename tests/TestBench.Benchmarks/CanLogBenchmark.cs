using System.Diagnostics;
using TestBench.Bms;
using TestBench.Bms.Dbc;
using TestBench.Bms.Logs;
using TestBench.Core.Diagnostics;
using TestBench.Core.Files;
using TestBench.Testing;

namespace TestBench.Benchmarks;

/// <summary>
/// A candump log of the foxBMS sample's frames over and over, from a file that the system has cached.
/// </summary>
internal sealed class CanLogBenchmark : IBenchmark
{
    private const int Frames = 2_000_000;
    private const int Rounds = 3;
    private const string Work = "Read and decode a candump log with the foxBMS DBC";

    public string Name => "can-log";

    public IEnumerable<Figure> Run()
    {
        var path = Repository.SharedData("can/foxbms.dbc");
        if (!File.Exists(path))
        {
            yield return new Figure(Work, $"not run: needs {path}", "");
            yield break;
        }

        using var folder = new TempFolder();
        var dbc = new SourceFile(path, File.ReadAllBytes(path));
        var sample = CanLog.Open(Repository.SharedData("can/foxbms.log")).Frames([]).ToList();
        using (var writer = new StreamWriter(folder["bus.log"]))
        {
            var frames = Enumerable.Range(0, Frames)
                .Select(i => sample[i % sample.Count] with { Time = TimeSpan.FromMilliseconds(i) });
            CanLogWriter.WriteCandump(writer, frames, DateTimeOffset.FromUnixTimeSeconds(1_700_000_000));
        }

        var log = CanLog.Open(folder["bus.log"]);
        yield return new Figure(Work, Fastest(() => Decode(log, dbc)), "2,000,000 frames/s");
        yield return new Figure(
            "The same, formatted as the CSV of `can decode`",
            Fastest(() => CanLogTables.WriteSignals(log, dbc, TextWriter.Null, [])),
            "");
    }

    private static void Decode(CanLog log, SourceFile dbc)
    {
        var diagnostics = new DiagnosticList();
        var decoder = new LogDecoder(DbcReader.Read(dbc, diagnostics) ?? throw new InputException(diagnostics));
        using var cursor = log.Start(diagnostics);
        var decoded = 0;
        while (cursor.TryRead(out var frame))
        {
            decoded += decoder.Decode(frame).IsEmpty ? 0 : 1;
        }

        if (decoded != Frames)
        {
            throw new InvalidOperationException($"Only {decoded} frames were decoded.");
        }
    }

    private static string Fastest(Action work)
    {
        var seconds = Enumerable.Range(0, Rounds).Min(_ =>
        {
            var watch = Stopwatch.StartNew();
            work();
            return watch.Elapsed.TotalSeconds;
        });
        return FormattableString.Invariant($"{Math.Round(Frames / seconds / 1e4) * 1e4:N0} frames/s");
    }
}
