using System.Diagnostics;
using Xunit;

namespace TestBench.Testing;

/// <summary>Something outside the SDK that a test needs.</summary>
public enum Need
{
    SharedData,
    Linux,
    PythonCan,
    Pymodbus,
    Pyvisa,
    Mbpoll,
    CCompiler,
    Chromium,
}

/// <summary>
/// A fact that is skipped, saying why, when what it needs is absent. The CI script fails on any skip.
/// </summary>
public sealed class FactNeedingAttribute : FactAttribute
{
    public FactNeedingAttribute(params Need[] needs) => Skip = Peers.WhyMissing(needs);
}

public sealed class TheoryNeedingAttribute : TheoryAttribute
{
    public TheoryNeedingAttribute(params Need[] needs) => Skip = Peers.WhyMissing(needs);
}

/// <summary>Finds the independent programs that tests check the product against.</summary>
public static class Peers
{
    /// <summary>The system's Python, which is the one that sees the distribution's packages.</summary>
    public static string? Python => File.Exists("/usr/bin/python3") ? "/usr/bin/python3" : Find("python3");

    public static string? Find(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, program))
            .FirstOrDefault(File.Exists);

    internal static string? WhyMissing(IEnumerable<Need> needs) =>
        needs.Where(need => !IsPresent(need))
            .Select(need => $"Needs {need}, which is not on this machine.")
            .FirstOrDefault();

    private static bool IsPresent(Need need) => need switch
    {
        Need.SharedData => Directory.Exists(Repository.SharedData()),
        Need.Linux => OperatingSystem.IsLinux(),
        Need.PythonCan => HasModules("can", "serial"),
        Need.Pymodbus => HasModules("pymodbus", "serial", "serial_asyncio"),
        Need.Pyvisa => HasModules("pyvisa", "pyvisa_py"),
        Need.Mbpoll => Find("mbpoll") is not null,
        Need.CCompiler => Find("cc") is not null,
        _ => Find("chromium") is not null,
    };

    private static bool HasModules(params string[] modules)
    {
        const string Script = "import importlib.util as u, sys; sys.exit(not all(map(u.find_spec, sys.argv[1:])))";
        if (Python is not { } python)
        {
            return false;
        }

        using var process = Process.Start(python, ["-c", Script, .. modules]);
        process.WaitForExit();
        return process.ExitCode == 0;
    }
}
