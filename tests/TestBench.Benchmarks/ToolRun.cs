using System.Diagnostics;

namespace TestBench.Benchmarks;

/// <summary>The time and the peak memory of one command, as a process of its own.</summary>
internal sealed record ToolRun(TimeSpan Time, long PeakBytes, int ExitCode)
{
    public double PeakMegabytes => PeakBytes / 1e6;

    public static ToolRun Of(string folder, params string[] arguments)
    {
        var tool = Path.Combine(AppContext.BaseDirectory, "testbench.dll");
        var start = new ProcessStartInfo("dotnet", [tool, .. arguments])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
        };
        var (watch, peak) = (Stopwatch.StartNew(), 0L);
        using var process = Process.Start(start) ?? throw new InvalidOperationException("The tool did not start.");
        process.BeginOutputReadLine();
        while (!process.WaitForExit(20))
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
                // It ended just now.
            }
        }

        return new ToolRun(watch.Elapsed, peak, process.ExitCode);
    }
}
