using System.Net;
using TestBench.Lab.Runs;
using TestBench.Reports;

namespace TestBench.Station;

/// <param name="WorkingFolder">Holds the lab's rigs/ and procedures/.</param>
public sealed record StationOptions(string WorkingFolder)
{
    public const int UsualPort = 8470;

    public IPAddress Address { get; init; } = IPAddress.Loopback;

    /// <summary>0 takes any free port.</summary>
    public int Port { get; init; } = UsualPort;

    /// <summary>Required on any address but loopback. Once given, every request to the API must carry it.</summary>
    public string? Token { get; init; }

    /// <summary>Further names by which browsers reach this computer.</summary>
    public IReadOnlyList<string> HostNames { get; init; } = [];

    /// <summary>From the working folder.</summary>
    public string OutFolder { get; init; } = "reports";

    public ReportDetails? Details { get; init; }

    /// <summary>Told of faults in the program itself, from any thread.</summary>
    public Action<Exception> OnFault { get; init; } = _ => { };

    internal string ReportFolder => Path.GetFullPath(Path.Combine(WorkingFolder, OutFolder));

    /// <summary>Lets a test or a benchmark come between the station and its runs.</summary>
    internal Func<RunHost, RunHost> AdaptHost { get; init; } = host => host;
}
