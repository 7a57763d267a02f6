using TestBench.Bms;
using TestBench.Core.Diagnostics;
using TestBench.Core.Files;
using TestBench.Core.Roles;
using TestBench.Core.Time;
using TestBench.Instruments.Rigs;
using TestBench.Instruments.Transports;
using TestBench.Lab.Rigs.Lockstep;
using TestBench.Simulation;
using TestBench.Simulation.Wire;

namespace TestBench.Lab.Rigs;

/// <summary>
/// A simulated bench behind loopback sockets, the real drivers and the real BMS link, on simulated time.
/// </summary>
internal sealed class WireRig : IDisposable
{
    private readonly OpenParts opened = new();

    /// <param name="files">Where the dialects are found, so that a lab's own copy of one can be tried out.</param>
    /// <param name="dialogue">Hears every message and reply.</param>
    public WireRig(
        SimulatedBench simulated,
        IEnumerable<ShakerProgram> programmes,
        IFileSource files,
        Action<DialogueLine>? dialogue = null)
        : this(simulated, programmes, files, new WireOptions(), dialogue)
    {
    }

    internal WireRig(
        SimulatedBench simulated,
        IEnumerable<ShakerProgram> programmes,
        IFileSource files,
        WireOptions options,
        Action<DialogueLine>? dialogue = null)
    {
        try
        {
            var wire = opened.Keep(new WireBench(simulated, options));
            wire.Prepare(programmes);
            Clock = wire.Clock;
            var diagnostics = new DiagnosticList();
            var file = SourceFile.FromText($"{SimulatedRigs.OnTheWire}.yaml", wire.RigFile);
            var definition = RigDefinition.Load(file, files, diagnostics) ?? throw new InputException(diagnostics);
            var rig = opened.Keep(definition.Open(
                new RigOptions { Clock = Clock, Operator = simulated.Operator, Dialogue = dialogue }));
            var link = definition.File.Bms is { } port ? Link(port, simulated.Protocol, wire) : null;
            Bench = rig.Bench with { Bms = link };
            Facts = rig.Facts;
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public Bench Bench { get; }

    public RigFacts Facts { get; }

    public IClock Clock { get; }

    public void Dispose() => opened.Dispose();

    private IBmsLink Link(BmsPort port, BmsProtocol protocol, WireBench wire)
    {
        var arrivals = new Arrivals(wire);
        if (protocol.Transport == BmsTransport.Can)
        {
            var adapter = opened.Keep(BmsLinks.OpenAdapter(port, protocol, Clock));
            return new CanBmsLink(protocol, new LockstepAdapter(adapter, arrivals));
        }

        var lines = opened.Keep(BmsLinks.OpenLines(port, protocol, Clock));
        return new SerialBmsLink(protocol, new LockstepLines(lines, arrivals));
    }
}
