using TestBench.Testing;
using static System.FormattableString;

namespace TestBench.Benchmarks;

/// <summary>A storage of a month and one of ten, each run, judged and reported.</summary>
internal sealed class MemoryBenchmark : IBenchmark
{
    public string Name => "memory";

    public IEnumerable<Figure> Run()
    {
        var (month, tenMonths) = (Store(720), Store(7200));
        yield return new Figure(
            "Peak memory of a 7,200 h run, and of a 720 h run",
            Invariant($"{tenMonths:0} MB and {month:0} MB: {100 * (tenMonths / month - 1):+0;-0;0} %"),
            "within 10 %");
    }

    private static double Store(int hours)
    {
        using var folder = new TempFolder();
        folder.Write("store.yaml", Invariant($$"""
            steps: [{ rest: {{hours}} h }]
            criteria: [{ id: balanced, throughout: bms.spread < 0.1 V }]
            """));
        var run = ToolRun.Of(folder.Path, "run", "store.yaml", "--pack", "molina-24s", "--rig", "sim");
        return run.ExitCode == 0
            ? run.PeakMegabytes
            : throw new InvalidOperationException($"The run exited with {run.ExitCode}.");
    }
}
