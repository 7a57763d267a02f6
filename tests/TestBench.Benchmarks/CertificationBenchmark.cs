using TestBench.Records.Runs;
using TestBench.Testing;
using static System.FormattableString;

namespace TestBench.Benchmarks;

/// <summary>The whole command, from its start to its dossier, beside a bare loop of the cell model.</summary>
internal sealed class CertificationBenchmark : IBenchmark
{
    private const int ExitCodeOfFail = 1;

    public string Name => "certification";

    public IEnumerable<Figure> Run()
    {
        using var folder = new TempFolder();
        var bare = SimulatorBenchmark.BareLoop();
        var run = ToolRun.Of(folder.Path, "run", "certification", "--pack", "molina-24s", "--rig", "sim");
        var path = Directory.GetFiles(folder.Path, "*" + RecordReader.Extension, SearchOption.AllDirectories).Single();
        using var record = RecordReader.Open(path);
        if (run.ExitCode != ExitCodeOfFail)
        {
            throw new InvalidOperationException($"The run exited with {run.ExitCode}.");
        }

        yield return new Figure(
            Invariant($"`certification` of `molina-24s` with its dossier: {record.EndTime.TotalHours:0} h"),
            Invariant(
                $"{run.Time.TotalSeconds:0.0} s, {run.Time / bare:0.0} times a bare loop's {bare.TotalSeconds:0.0} s"),
            "15 s");
        yield return new Figure(
            "Its peak memory, and its record",
            Invariant($"{run.PeakMegabytes:0} MB; {new FileInfo(path).Length / 1e6:0.0} MB"),
            "300 MB; 100 MB");
    }
}
