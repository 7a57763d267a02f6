using System.Diagnostics;
using System.Globalization;

namespace TestBench.Cli.Tests.Wire;

/// <summary>The tool as a process of its own, which is killed if it outlives the test.</summary>
internal sealed class ToolProcess : IDisposable
{
    /// <summary>Far longer than anything takes, so that only a hang reaches it.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private readonly Process process;
    private readonly List<string> output = [];
    private readonly List<string> errors = [];

    public ToolProcess(string folder, params string[] arguments)
    {
        var tool = Path.Combine(AppContext.BaseDirectory, "testbench.dll");
        var host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        process = Process.Start(new ProcessStartInfo(host, [tool, .. arguments])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        process.OutputDataReceived += (_, line) => Keep(output, line.Data);
        process.ErrorDataReceived += (_, line) => Keep(errors, line.Data);
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    public string[] Lines => Copy(output);

    public string Error => string.Join('\n', Copy(errors));

    public bool HasExited => process.HasExited;

    /// <param name="name">Such as TERM.</param>
    public void Signal(string name)
    {
        var id = process.Id.ToString(CultureInfo.InvariantCulture);
        using var kill = Process.Start("sh", ["-c", $"kill -{name} {id}"]);
        kill.WaitForExit();
        Assert.Equal(0, kill.ExitCode);
    }

    public Outcome End()
    {
        Assert.True(process.WaitForExit(Patience), $"It did not end.\n{Error}");
        process.WaitForExit();
        return new Outcome(process.ExitCode, string.Join('\n', Lines), Error);
    }

    /// <summary>Waits for something that needs this process to be alive.</summary>
    public void Await(Func<bool> condition)
    {
        for (var waited = Stopwatch.StartNew(); !condition(); Thread.Sleep(5))
        {
            Assert.True(
                waited.Elapsed < Patience && !HasExited, $"It did not happen.\n{string.Join('\n', Lines)}\n{Error}");
        }
    }

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }

    private static void Keep(List<string> lines, string? line)
    {
        lock (lines)
        {
            lines.AddRange(line is null ? [] : [line]);
        }
    }

    private static string[] Copy(List<string> lines)
    {
        lock (lines)
        {
            return [.. lines];
        }
    }
}
