using TestBench.Core.Packs;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using TestBench.Simulation.Behaviours;
using TestBench.Simulation.Cells;
using TestBench.Simulation.State;

namespace TestBench.Simulation.Management;

/// <summary>The BMS's guards, and the rules by which they let the contactor close again.</summary>
internal sealed class Protection(Specimen specimen, SensorSet sensors, Timeline timeline)
{
    private readonly Guard[] guards = new GuardFactory(specimen).Create();
    private readonly ContactorBehaviour contactor = specimen.Behaviour.Contactor;
    private readonly ResetMethod method = specimen.Pack.Reset;
    private readonly double[] sensed = new double[Enum.GetValues<Watched>().Length];
    private readonly double indexPerAmpere = specimen.Behaviour.Protection.TripIndex.PerAmpere
        ?? specimen.Levels.Declared("trip_index_per_ampere", QuantityKind.Number) ?? 0;

    private long recloseAt = Timeline.Never;
    private bool hasGivenUp;

    /// <summary>The causes that hold the contactor open.</summary>
    public BmsAlarms Alarms { get; private set; }

    public double TripIndex => sensed[(int)Watched.TripIndex];

    public int GuardCount => guards.Length;

    /// <returns>The guard that is about to trip, if any.</returns>
    public Guard? Watch(CellString cells, double soc)
    {
        var current = sensors.Current.Sense(cells.Current);
        var temperature = sensors.Temperature.Sense(cells.Thermal.Temperature);
        sensed[(int)Watched.PackVoltage] = sensors.Voltage.Sense(cells.Voltage, cells.Count);
        sensed[(int)Watched.HighestCell] = sensors.Voltage.Sense(cells.Highest);
        sensed[(int)Watched.LowestCell] = sensors.Voltage.Sense(cells.Lowest);
        sensed[(int)Watched.CurrentSize] = Math.Abs(current);
        sensed[(int)Watched.Temperature] = temperature;
        sensed[(int)Watched.TripIndex] = temperature + indexPerAmpere * Math.Max(0, -current);
        sensed[(int)Watched.Soc] = soc;
        if (hasGivenUp)
        {
            return null;
        }

        var flowing = cells.Current > 0 ? Stimulus.Charge : cells.Current < 0 ? Stimulus.Discharge : Stimulus.None;
        foreach (var guard in guards)
        {
            if (guard.IsDue(sensed[(int)guard.Watched], flowing, timeline))
            {
                return guard;
            }
        }

        return null;
    }

    public void Trip(Guard guard)
    {
        guard.Latch();
        Alarms |= guard.Alarm;
        if (contactor.ReclosesAfter is { } delay)
        {
            recloseAt = Math.Min(recloseAt, timeline.Now + Timeline.Ticks(delay));
        }
    }

    /// <returns>Whether an alarm cleared.</returns>
    public bool Recover(Stimulus applied)
    {
        if (Alarms == BmsAlarms.None)
        {
            return false;
        }

        var before = Alarms;
        if (timeline.HasReached(recloseAt))
        {
            (hasGivenUp, recloseAt) = (true, Timeline.Never);
        }

        Alarms = BmsAlarms.None;
        foreach (var guard in guards)
        {
            if (guard.IsLatched && !contactor.StaysOpen && (hasGivenUp || LetsGo(guard, applied)))
            {
                guard.Release();
            }

            Alarms |= guard.IsLatched ? guard.Alarm : BmsAlarms.None;
        }

        return Alarms != before;
    }

    /// <summary>
    /// The supply went off, or the operator reset the BMS. It helps if it is the declared way, or none is needed.
    /// </summary>
    public void Reset(ResetMethod by)
    {
        hasGivenUp &= by != ResetMethod.PowerCycle;
        foreach (var guard in guards)
        {
            guard.StopTiming();
            if ((method == by || method == ResetMethod.Automatic) && !contactor.StaysOpen && !guard.IsThermal)
            {
                guard.Release();
            }
        }

        Alarms = guards.Where(guard => guard.IsLatched).Aggregate(BmsAlarms.None, (all, guard) => all | guard.Alarm);
        recloseAt = Alarms == BmsAlarms.None ? Timeline.Never : recloseAt;
    }

    public void Exchange(StateArchive archive)
    {
        (recloseAt, Alarms, hasGivenUp) = archive.Value((recloseAt, Alarms, hasGivenUp));
        archive.Values<double>(sensed);
        foreach (var guard in guards)
        {
            guard.Exchange(archive);
        }
    }

    private bool LetsGo(Guard guard, Stimulus applied)
    {
        if (guard.IsThermal && guard.IsWellInside(sensed[(int)guard.Watched]))
        {
            return true;
        }

        var isAutomatic = method == ResetMethod.Automatic || guard.IsThermal || guard.Watched == Watched.Soc;
        var isCalm = isAutomatic && (applied & guard.Harm) != guard.Harm;
        guard.ReleaseAt = isCalm
            ? Math.Min(guard.ReleaseAt, timeline.Now + Timeline.Ticks(contactor.ResetDelay))
            : Timeline.Never;
        return timeline.HasReached(guard.ReleaseAt);
    }
}
