using TestBench.Bms;
using TestBench.Core.Diagnostics;
using TestBench.Core.Packs;
using TestBench.Core.Roles;
using TestBench.Core.Time;
using TestBench.Simulation.Behaviours;
using TestBench.Simulation.Equipment;
using TestBench.Simulation.Operators;
using TestBench.Simulation.State;
using TestBench.Simulation.Telemetry;

namespace TestBench.Simulation;

/// <summary>A pack and a whole bench on simulated time. Use it from one thread at a time.</summary>
public sealed class SimulatedBench
{
    private const int SnapshotFormat = 1;
    private const int MostCells = 2000;

    private readonly World world;
    private readonly TelemetryPort port;
    private readonly Attendance attendance;
    private readonly SimulatedClock clock;

    private SimulatedBench(SimulationOptions options, Specimen specimen, BmsProtocol protocol, IClock wall)
    {
        var timeline = new Timeline();
        port = TelemetryPort.For(specimen, protocol, timeline, options.Seed);
        world = new World(specimen, timeline, port, options.Seed);
        attendance = new Attendance(world);
        clock = new SimulatedClock(world, attendance, options, wall);
        (Pack, Protocol, ExpectedDuration) = (options.Pack, protocol, options.ExpectedDuration);
        Facts = SimulatedRig.FactsFor(specimen);
        Operator = new SimulatedOperator(specimen, world);
        Truth = new GroundTruth(world);
        Bench = new Bench
        {
            Charger = world.Circuit.Charger,
            Load = world.Circuit.Load,
            ChargerContactor = world.Circuit.ChargerContactor,
            LoadContactor = world.Circuit.LoadContactor,
            ShortSwitch = world.Circuit.ShortSwitch,
            AuxiliarySupply = world.AuxiliarySupply,
            Chamber = world.Chamber,
            Shaker = world.Shaker,
            Capture = world.Capture,
            Meters = [world.Meter],
            EmergencyStop = world.EmergencyStop,
            Heartbeat = world.Circuit.DeadMan,
            Bms = port.OpenLink(),
        };
    }

    public Pack Pack { get; }

    public BmsProtocol Protocol { get; }

    public BmsLayout Layout => Protocol.Layout;

    /// <summary>Every role; no BMS link if the pack has no telemetry.</summary>
    public Bench Bench { get; }

    public RigFacts Facts { get; }

    public IClock Clock => clock;

    /// <summary>Does every task and answers every question at once.</summary>
    public IOperator Operator { get; }

    public GroundTruth Truth { get; }

    /// <summary>What the link listens to, if the BMS speaks CAN. Read either this or the link.</summary>
    public ICanAdapter? CanAdapter => port as ICanAdapter;

    /// <summary>What the link listens to, if the BMS prints lines. Read either this or the link.</summary>
    public ILineSource? Lines => port as ILineSource;

    /// <inheritdoc cref="SimulationOptions.ExpectedDuration"/>
    public TimeSpan? ExpectedDuration
    {
        get => port.ExpectedDuration;
        set => port.ExpectedDuration = value;
    }

    /// <returns>The bench, or null after reporting what is wrong with its files.</returns>
    public static SimulatedBench? Create(SimulationOptions options, DiagnosticList diagnostics) =>
        Create(options, diagnostics, new SystemClock());

    /// <summary>
    /// An operator for a rehearsal with a person, whose tasks are done to the pack as they are answered.
    /// </summary>
    public IOperator Attend(IOperator person) => attendance.Through(person);

    public void SetEmergencyStop(bool isPressed) => world.EmergencyStop.IsDown = isPressed;

    /// <summary>
    /// Sets a resting pack, and the air around it, from a record that has no snapshot. NaN changes nothing.
    /// </summary>
    public void Adopt(double restingVoltage, double temperature) => world.Adopt(restingVoltage, temperature);

    /// <summary>The state of the whole world, with its time.</summary>
    public byte[] Snapshot()
    {
        using var stream = new MemoryStream();
        Exchange(new StateArchive(stream, isReading: false));
        return stream.ToArray();
    }

    /// <returns>
    /// False, with nothing changed, if the snapshot is of another pack, other faults or another version.
    /// </returns>
    public bool Restore(byte[] snapshot)
    {
        var before = Snapshot();
        var fits = TryRead(snapshot);
        if (!fits)
        {
            TryRead(before);
        }

        world.Announce();
        return fits;
    }

    internal static SimulatedBench? Create(SimulationOptions options, DiagnosticList diagnostics, IClock wall)
    {
        var before = diagnostics.ErrorsReported;
        if (options.Pack.CellsInSeries > MostCells)
        {
            diagnostics.Error(
                options.Pack.PlaceOf(nameof(Pack.CellsInSeries)),
                "there are too many cells to simulate",
                FormattableString.Invariant($"write at most {MostCells}"));
            return null;
        }

        var protocol = BmsProtocol.Load(options.Pack, options.PackFile, options.Files, diagnostics);
        if (BehaviourLoader.Load(options, diagnostics) is not { } specimen || protocol is null)
        {
            return null;
        }

        // Values that may be relative are read, and their mistakes found, by the parts that use them.
        var bench = new SimulatedBench(options, specimen, protocol, wall);
        return diagnostics.ErrorsReported == before ? bench : null;
    }

    internal void Perform(OperatorTask task) => world.Perform(task);

    private bool TryRead(byte[] snapshot)
    {
        using var stream = new MemoryStream(snapshot);
        try
        {
            Exchange(new StateArchive(stream, isReading: true));
            return stream.Position == stream.Length;
        }
        catch (Exception error)
            when (error is EndOfStreamException or InvalidDataException or System.Text.Json.JsonException)
        {
            return false;
        }
    }

    private void Exchange(StateArchive archive)
    {
        if (archive.Value(SnapshotFormat) != SnapshotFormat)
        {
            throw new InvalidDataException("The snapshot is of another version.");
        }

        world.Exchange(archive);
        clock.StartUtc = new DateTimeOffset(archive.Value(clock.StartUtc.UtcTicks), TimeSpan.Zero);
    }
}
