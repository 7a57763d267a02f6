using TestBench.Core.Packs;
using TestBench.Core.Roles;
using TestBench.Simulation.Behaviours;
using TestBench.Simulation.Cells;
using TestBench.Simulation.State;

namespace TestBench.Simulation.Management;

/// <summary>The device under test: cells, fuse, contactor and BMS.</summary>
internal sealed class SimulatedPack
{
    private const long SlowStep = 10 * TimeSpan.TicksPerSecond;

    private readonly Timeline timeline;
    private readonly bool isAlwaysConnected;
    private readonly bool ignoresShort;
    private readonly bool hasCooling;
    private readonly List<Trip> trips = [];
    private long agedAt;

    public SimulatedPack(Specimen specimen, Timeline timeline, int seed)
    {
        var behaviour = specimen.Behaviour;
        this.timeline = timeline;
        isAlwaysConnected = behaviour.Contactor is { Fitted: false } or { Welded: true };
        ignoresShort = behaviour.Protection.IgnoresShortCircuit;
        hasCooling = specimen.Pack.HasThermalControl;
        Cells = CellString.For(specimen, seed);
        Sensors = new SensorSet(behaviour.Sensors, specimen.Levels, new SeededRandom(seed, nameof(Sensors)));
        Protection = new Protection(specimen, Sensors, timeline);
        Fuse = new Fuse(specimen, timeline);
        Balancer = new Balancer(specimen, Cells);
        Gauge = new FuelGauge(specimen, Cells);
        Fan = new Fan(specimen);
    }

    public CellString Cells { get; }

    public SensorSet Sensors { get; }

    public Protection Protection { get; }

    public Fuse Fuse { get; }

    public Balancer Balancer { get; }

    public FuelGauge Gauge { get; }

    public Fan Fan { get; }

    public IReadOnlyList<Trip> Trips => trips;

    public bool IsPluggedIn { get; set; } = true;

    public bool IsCoolingEnabled { get; set; } = true;

    public bool HasHadImpact { get; set; }

    public bool IsPowered { get; private set; }

    /// <summary>What the BMS commands and reports.</summary>
    public bool WantsClosed => IsPowered && Protection.Alarms == BmsAlarms.None;

    public bool IsContactorClosed => isAlwaysConnected || WantsClosed;

    public bool ReachesTerminals => IsContactorClosed && IsPluggedIn && !Fuse.IsOpen;

    public void Supply(bool isOn)
    {
        if (IsPowered == (isOn && IsPluggedIn))
        {
            return;
        }

        IsPowered = !IsPowered;
        if (IsPowered)
        {
            Gauge.StartFromVoltage();
        }
        else
        {
            Fan.IsOn = false;
            Protection.Reset(ResetMethod.PowerCycle);
        }
    }

    /// <returns>Whether anything moved.</returns>
    public bool Step(double ambient, double seconds)
    {
        if (IsPowered)
        {
            Gauge.Step(Sensors.Current.Sense(Cells.Current), seconds);
        }

        var moved = Cells.Step(ambient, seconds);
        if (timeline.Now - agedAt < SlowStep)
        {
            return moved;
        }

        var elapsed = Timeline.Seconds(timeline.Now - agedAt);
        agedAt = timeline.Now;
        Cells.Thermal.Airflow = IsPowered && IsCoolingEnabled && (hasCooling || Fan.IsOn) ? 1.5 : 1;
        Balancer.Step(elapsed, IsPowered);
        Cells.Age(elapsed);
        return true;
    }

    /// <summary>Lets the protection look at the present values.</summary>
    /// <param name="forestall">Gives a faulty bench the chance to end the current first; true if it did.</param>
    /// <returns>Whether the circuit may have changed.</returns>
    public bool React(Stimulus applied, Func<Guard, bool> forestall)
    {
        if (ignoresShort && (applied & Stimulus.Short) != 0)
        {
            return false;
        }

        if (Fuse.IsDue(Cells.Current))
        {
            Fuse.IsOpen = true;
            Note(TripCause.PassiveDevice);
            return true;
        }

        if (!IsPowered)
        {
            return false;
        }

        Fan.Follow(Sensors.Temperature.Sense(Cells.Thermal.Temperature));
        if (Protection.Watch(Cells, Gauge.Soc) is not { } guard)
        {
            return Protection.Recover(applied);
        }

        if (!forestall(guard))
        {
            Protection.Trip(guard);
            Note(guard.Cause);
        }

        return true;
    }

    public void Exchange(StateArchive archive)
    {
        (agedAt, IsPluggedIn, IsCoolingEnabled, HasHadImpact, IsPowered, Fan.IsOn) =
            archive.Value((agedAt, IsPluggedIn, IsCoolingEnabled, HasHadImpact, IsPowered, Fan.IsOn));
        archive.List(trips);
        archive.Values<bool>(Balancer.IsBalancing);
        Cells.Exchange(archive);
        Sensors.Random.Exchange(archive);
        Protection.Exchange(archive);
        Fuse.Exchange(archive);
        Gauge.Exchange(archive);
    }

    private void Note(TripCause cause) => trips.Add(new Trip(
        cause, timeline.Time, Cells.Voltage, Cells.Highest, Cells.Lowest, Cells.Current, Cells.Thermal.Temperature));
}
