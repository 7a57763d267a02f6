using System.Collections.Concurrent;
using TestBench.Core.Files;
using TestBench.Simulation.Wire;

namespace TestBench.Simulation.Tests.Wire;

/// <summary>A simulated bench on loopback sockets and simulated time, with the lines that it printed.</summary>
internal sealed class Wired : IDisposable
{
    private readonly List<Line> opened = [];
    private readonly ConcurrentQueue<string> log = [];

    public Wired(string pack = Rehearsal.Motorcycle, string? behaviour = null)
    {
        var files = new TestFiles().With(FileKind.Fault, "mine", behaviour ?? "");
        var options = Rehearsal.Options(pack, files) with { Faults = behaviour is null ? [] : ["mine"] };
        Simulated = Rehearsal.Unpowered(options).Simulated;
        Bench = new WireBench(Simulated, new WireOptions { Log = log.Enqueue, Timeout = TimeSpan.FromMinutes(1) });
    }

    public SimulatedBench Simulated { get; }

    public WireBench Bench { get; }

    public GroundTruth Truth => Simulated.Truth;

    public IReadOnlyList<string> Log => [.. log];

    public Line Connect(string instrument)
    {
        opened.Add(new Line(Bench.PortOf(instrument)));
        return opened[^1];
    }

    public void Wait(double seconds) =>
        Bench.Clock.WaitUntil(Bench.Clock.Now + TimeSpan.FromSeconds(seconds), CancellationToken.None);

    /// <summary>Closes a relay, under a timed pulse that holds the dead-man relay in for an hour.</summary>
    public void Close(int coil)
    {
        var relays = Connect(InstrumentNames.Relays);
        relays.Modbus("05 0204 8CA0");
        relays.Modbus($"05 000{coil} FF00");
    }

    public void Dispose()
    {
        opened.ForEach(line => line.Dispose());
        Bench.Dispose();
    }
}
