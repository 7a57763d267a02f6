using TestBench.Core.Roles;
using TestBench.Core.Time;
using TestBench.Simulation.Wire.Fronts;
using TestBench.Simulation.Wire.Operators;
using TestBench.Simulation.Wire.Serving;

namespace TestBench.Simulation.Wire;

/// <summary>
/// A simulated bench whose instruments listen on loopback ports and speak their makers' protocols. Until this is
/// disposed, touch the simulated bench only inside <see cref="Use"/>, or while no client is talking.
/// </summary>
public sealed class WireBench : IDisposable
{
    private readonly Dictionary<string, LoopbackServer> servers = [];
    private readonly ShakerProfiles profiles = new();
    private readonly SimulatedBench simulated;
    private readonly WireOptions options;
    private readonly Backplane backplane;
    private readonly TelemetryFront? telemetry;
    private readonly Ticker? ticker;

    public WireBench(SimulatedBench simulated, WireOptions options)
    {
        (this.simulated, this.options) = (simulated, options);
        backplane = new Backplane(
            simulated.Clock, options.Speed is null ? null : new SystemClock(), options.Speed ?? 1);
        backplane.Noticed += options.Log;
        simulated.Truth.OutputChanged += Announce;
        Clock = new BackplaneClock(backplane, simulated.Clock);
        using (backplane.Enter())
        {
            ListenAsInstruments();
            var technician = new OperatorFront(simulated, profiles, backplane);
            Listen(InstrumentNames.Operator, technician.Serve);
        }

        (telemetry, var adapter) = TelemetryOf(simulated, backplane);
        if (telemetry is not null)
        {
            // On simulated time the reader asks for it, in step with its scans.
            backplane.Stepped += options.Speed is null ? null : () => telemetry.Flush(keepsUnheard: false);
            Listen(InstrumentNames.Bms, telemetry.Serve);
        }

        var ports = servers.ToDictionary(server => server.Key, server => server.Value.Port);
        RigFile = new RigFileText(simulated.Facts, options, ports, adapter).ToString();
        ticker = options.Speed is null ? null : new Ticker(backplane);
    }

    /// <summary>The YAML of a rig file that leads the drivers here.</summary>
    public string RigFile { get; }

    /// <summary>Moves the bench and its instruments' timers, when there is no speed to do that.</summary>
    public IClock Clock { get; }

    /// <summary>Whether a rig file that starts with this line was written for a bench on the wire.</summary>
    public static bool Wrote(string firstLine) => firstLine == RigFileText.Heading;

    /// <summary>Puts a profile file for each programme on the shaker's controller, in place of those it had.</summary>
    public void Prepare(IEnumerable<ShakerProgram> programmes) => Use(_ => profiles.Prepare(programmes));

    /// <summary>Does something to the simulated bench, as it is now, while its instruments wait.</summary>
    public void Use(Action<SimulatedBench> act)
    {
        using (backplane.Enter())
        {
            act(simulated);
        }
    }

    /// <summary>Puts on the wire what the BMS has said since the last call, once somebody listens.</summary>
    public TelemetryTally FlushTelemetry()
    {
        using (backplane.Enter())
        {
            return telemetry?.Flush(keepsUnheard: true) ?? default;
        }
    }

    public void Dispose()
    {
        ticker?.Dispose();
        foreach (var server in servers.Values)
        {
            server.Dispose();
        }

        simulated.Truth.OutputChanged -= Announce;
    }

    internal int PortOf(string instrument) => servers[instrument].Port;

    private static T Fitted<T>(T? role) =>
        role ?? throw new InvalidOperationException($"No {typeof(T).Name} is simulated.");

    private static (TelemetryFront?, BmsAdapterKind?) TelemetryOf(
        SimulatedBench bench, Backplane backplane) => bench switch
        {
            { CanAdapter: { } bus } => (new SocketcandFront(bus, backplane), BmsAdapterKind.Socketcand),
            { Lines: { } lines } => (new SerialBridgeFront(lines, backplane), BmsAdapterKind.Serial),
            _ => (null, null),
        };

    private void Announce(OutputChange change) => backplane.Notice(OutputLines.Of(change));

    private void ListenAsInstruments()
    {
        var (bench, ratings) = (simulated.Bench, simulated.Facts.Ratings);
        var charger = new EaFront(Fitted(bench.Charger), isLoad: false, Fitted(ratings.Charger), backplane, Late());
        var load = new EaFront(Fitted(bench.Load), isLoad: true, Fitted(ratings.Load), backplane, Late());
        var boardLateness = Late();
        var board = new RelayBoard(bench, simulated.Facts.WatchdogTimeout * backplane.Speed, backplane, boardLateness);
        Listen(InstrumentNames.Charger, charger.Serve);
        Listen(InstrumentNames.Load, load.Serve);
        Listen(InstrumentNames.Meter, new DataLoggerFront(bench.Meters[0], backplane, Late()).Serve);
        Listen(InstrumentNames.Relays, new ModbusFront(board, backplane, boardLateness).Serve);
        Listen(InstrumentNames.Chamber, new WatlowFront(Fitted(bench.Chamber), backplane, Late()).Serve);
        Listen(InstrumentNames.Shaker, new VibrationViewFront(Fitted(bench.Shaker), profiles, backplane, Late()).Serve);
        Listen(InstrumentNames.Scope, new ScopeFront(Fitted(bench.Capture), backplane, Late()).Serve);

        Lateness Late() => new(options.Timeout * 1.5);
    }

    private void Listen(string name, Action<Client> serve) => servers.Add(name, new LoopbackServer(name, serve));
}
