using System.Collections.Concurrent;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Core.Packs;
using TestBench.Core.Roles;
using TestBench.Lab.Rigs;
using TestBench.Simulation;
using TestBench.Simulation.Wire;

namespace TestBench.Lab.Tests.Wire;

/// <summary>A powered pack behind the real drivers, driven through its roles as the engine would.</summary>
internal sealed class WiredPack : IDisposable
{
    private readonly ConcurrentQueue<string> log = [];

    public WiredPack(string pack = "reference-motorcycle", string[]? faults = null, ShakerProgram[]? programmes = null)
    {
        Simulated = Simulate(pack, faults ?? []);
        var options = new WireOptions { Log = log.Enqueue, Timeout = TimeSpan.FromSeconds(30) };
        Rig = new WireRig(Simulated, programmes ?? [], new TestFiles(), options);
        Bench.AuxiliarySupply!.Set(true);
        Wait(2);
    }

    public SimulatedBench Simulated { get; }

    public WireRig Rig { get; }

    public Bench Bench => Rig.Bench;

    public GroundTruth Truth => Simulated.Truth;

    public IEnumerable<string> Refusals => log.Where(line => line.Contains(" refused ", StringComparison.Ordinal));

    public static SimulatedBench Simulate(string pack, string[] faults)
    {
        var (files, diagnostics) = (new TestFiles(), new DiagnosticList());
        var file = files.Find(FileKind.Pack, pack)!;
        var declared = DocumentReader.Read<Pack>(file, diagnostics)!;
        return SimulatedBench.Create(
            new() { Pack = declared, PackFile = file, Files = files, Faults = faults }, diagnostics)
            ?? throw new InputException(diagnostics);
    }

    public void Wait(int seconds, bool isBeating = true)
    {
        for (var second = 0; second < seconds; second++)
        {
            if (isBeating)
            {
                Bench.Heartbeat!.Beat();
            }

            Rig.Clock.WaitUntil(Rig.Clock.Now + TimeSpan.FromSeconds(1), CancellationToken.None);
        }
    }

    public void Dispose() => Rig.Dispose();
}
