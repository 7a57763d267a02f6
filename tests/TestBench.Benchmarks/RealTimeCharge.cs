using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Core.Packs;
using TestBench.Engine;
using TestBench.Lab.Runs;
using TestBench.Simulation;
using TestBench.Simulation.Wire;
using TestBench.Testing;

namespace TestBench.Benchmarks;

/// <summary>
/// A charge with 100 ms scans and the standard's checks, in real time: engine, drivers, sockets and record.
/// </summary>
internal static class RealTimeCharge
{
    private const string PackName = "reference-motorcycle";

    /// <param name="heard">Told each line that <c>sim serve</c> would print.</param>
    public static RunOutcome Run(int seconds, Func<EngineOptions, EngineOptions> adapt, Action<string> heard)
    {
        var (files, diagnostics) = (new TestFiles(), new DiagnosticList());
        var file = files.Require(FileKind.Pack, PackName, null, new SourcePlace(PackName), diagnostics);
        if (file is null
            || DocumentReader.Read<Pack>(file, diagnostics) is not { } pack
            || SimulatedBench.Create(new() { Pack = pack, PackFile = file, Files = files }, diagnostics)
                is not { } bench)
        {
            throw new InputException(diagnostics);
        }

        using var wire = new WireBench(bench, new WireOptions { Speed = 1, Log = heard });
        files.With(FileKind.Rig, "served", wire.RigFile).With(FileKind.Procedure, "charge", $$"""
            title: Charge
            steps:
              - charge: { current: 1C, voltage: pack.charge_voltage }
                for: {{seconds}} s
                scan: 100 ms
            """);
        var preparation = Preparation.Load(new RunRequest("charge", PackName, "served"), files, diagnostics)
            ?? throw new InputException(diagnostics);
        using var folder = new TempFolder();
        using var control = new RunControl();
        var host = new RunHost { Control = control, WritesReport = false, FollowsChecks = true, AdaptEngine = adapt };
        using var session = RunSession.Start(preparation, folder.Path, host);
        return session.Run().Outcome;
    }
}
