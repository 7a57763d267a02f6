using TestBench.Core.Roles;
using TestBench.Instruments.Dialects;
using TestBench.Instruments.Modbus;
using TestBench.Instruments.Shakers;
using TestBench.Instruments.Supplies;
using TestBench.Instruments.Transports;
using TestBench.Ports;

namespace TestBench.Instruments.Rigs;

/// <summary>Makes one connection for each address of a rig, however many roles use it, and closes them all.</summary>
internal sealed class RigConnections(RigInstruments instruments, RigOptions options) : IDisposable
{
    private readonly List<IDisposable> open = [];
    private readonly Dictionary<Address, ModbusLine> modbusLines = [];
    private readonly Dictionary<string, DialectSession> sessions = [];
    private readonly Dictionary<string, PowerStage> stages = [];

    public Peer PeerOf(RigInstrument instrument) => new(
        instrument.Name,
        instrument.Address ?? throw new InvalidOperationException($"'{instrument.Name}' is operated by a person."),
        TimeSpan.FromSeconds(instrument.Section.Timeout ?? instrument.Driver.Timeout),
        options.Clock,
        options.Dialogue);

    public Connection To(RigInstrument instrument) => To(instrument, PeerOf(instrument));

    public ModbusUnit Modbus(RigInstrument instrument)
    {
        var peer = PeerOf(instrument);
        if (!modbusLines.TryGetValue(peer.Address, out var line))
        {
            var sharing = instruments.All.Where(other => other.Address == peer.Address).ToList();
            var connection = To(sharing.MaxBy(other => other.Pause) ?? instrument, peer with
            {
                Name = string.Join("/", sharing.Select(other => other.Name)),
                Timeout = sharing.Max(other => PeerOf(other).Timeout),
            });
            line = instrument.Driver.IsRtu ? new ModbusRtuLine(connection) : new ModbusTcpLine(connection);
            modbusLines[peer.Address] = line;
        }

        return new ModbusUnit(instrument.Name, line, (byte)(instrument.Section.Unit ?? 1));
    }

    public DialectSession Session(RigInstrument instrument)
    {
        if (!sessions.TryGetValue(instrument.Name, out var session))
        {
            var dialect = instrument.Driver.Dialect ?? throw new InvalidOperationException("The driver is no dialect.");
            session = new DialectSession(dialect, To(instrument), instrument.Section.Unit, instrument.Section.Identity);
            sessions[instrument.Name] = session;
        }

        return session;
    }

    public PowerStage Stage(RigInstrument instrument)
    {
        if (!stages.TryGetValue(instrument.Name, out var stage))
        {
            var session = Session(instrument);
            var output = session.Dialect.Output ?? throw new InvalidOperationException("The dialect has no output.");
            stages[instrument.Name] = stage = new PowerStage(session, output);
        }

        return stage;
    }

    public VibrationViewClient Rest(RigInstrument instrument, string? key)
    {
        var client = new VibrationViewClient(PeerOf(instrument), key);
        open.Add(client);
        return client;
    }

    public void Dispose()
    {
        // Any message would feed a watchdog that was left armed, perhaps because the output would not go off.
        foreach (var (_, session) in sessions.Where(entry => stages.GetValueOrDefault(entry.Key)?.IsAtRest ?? true))
        {
            try
            {
                session.GiveBack();
            }
            catch (InstrumentException)
            {
                // Only the front panel's lock is at stake, and a key on the panel ends that too.
            }
        }

        open.ForEach(connection => connection.Dispose());
        sessions.Clear();
    }

    private Connection To(RigInstrument instrument, Peer peer)
    {
        Func<IByteChannel> connect = peer.Address switch
        {
            TcpAddress host => () => TcpChannel.Open(host, peer.Timeout),
            var port => () => new SerialChannel(
                port.ToString(), instrument.Baud, instrument.Section.Parity, peer.Timeout),
        };
        var connection = new Connection(peer, options.Connect ?? connect, TimeSpan.FromSeconds(instrument.Pause));
        open.Add(connection);
        return connection;
    }
}
