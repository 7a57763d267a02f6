using TestBench.Simulation.Behaviours;
using TestBench.Simulation.Cells;
using TestBench.Simulation.State;

namespace TestBench.Simulation.Management;

/// <summary>
/// Counts charge from a reading of the open-circuit voltage. It learns in the order of an impedance-tracking gauge:
/// empty, full and a rest give the capacity; the next discharge to empty and a rest give the resistance.
/// </summary>
internal sealed class FuelGauge(Specimen specimen, CellString cells)
{
    private const int Unlearned = 4;
    private const int CapacityLearned = 5;
    private const int Learned = 6;
    private const double RestToLearn = 1200;
    private const double NearEnd = 0.003;

    private readonly GaugeBehaviour behaviour = specimen.Behaviour.Gauge;
    private readonly double fullVoltage = specimen.Pack.Cycling.ChargeVoltage * (1 - NearEnd);
    private readonly double emptyVoltage = specimen.Pack.Cycling.EmptyVoltage * (1 + NearEnd);
    private End lastEnd;
    private End endBefore;
    private double sinceEnd;
    private double swing;
    private double rested;
    private double discharged;
    private double counted;

    private enum End
    {
        None,
        Empty,
        Full,
    }

    /// <summary>Not held between 0 and 1.</summary>
    public double Soc => counted + behaviour.SocError * Math.Max(
        0, Math.Min(counted / behaviour.SocErrorAt, (1 - counted) / (1 - behaviour.SocErrorAt)));

    public int LearningStatus { get; private set; } = Unlearned;

    public double FullCapacity { get; private set; } = specimen.Pack.Capacity;

    public double Health => FullCapacity / specimen.Pack.Capacity;

    public double CycleCount => Math.Floor(discharged / (0.9 * specimen.Pack.Capacity));

    public void StartFromVoltage() => counted = cells.Soc;

    /// <param name="current">As the BMS senses it.</param>
    public void Step(double current, double seconds)
    {
        if (cells.Current == 0)
        {
            rested += seconds;
            if (rested >= RestToLearn && endBefore != End.None)
            {
                Learn();
            }

            return;
        }

        var charge = current * seconds;
        rested = 0;
        counted += charge / cells.Capacity;
        discharged -= Math.Min(charge, 0);
        sinceEnd += charge;
        if (cells.Current > 0 ? cells.Voltage >= fullVoltage : cells.Voltage <= emptyVoltage)
        {
            Reach(cells.Current > 0 ? End.Full : End.Empty);
        }
    }

    public void Exchange(StateArchive archive)
    {
        (sinceEnd, swing, rested, discharged, counted, FullCapacity) =
            archive.Value((sinceEnd, swing, rested, discharged, counted, FullCapacity));
        (lastEnd, endBefore, LearningStatus) = archive.Value((lastEnd, endBefore, LearningStatus));
    }

    private void Reach(End end)
    {
        if (end != lastEnd)
        {
            (endBefore, lastEnd, swing) = (lastEnd, end, 0);
        }

        (swing, sinceEnd) = (swing + sinceEnd, 0);
    }

    private void Learn()
    {
        endBefore = End.None;
        if (!behaviour.LearnsCapacity || (lastEnd == End.Empty && LearningStatus == Unlearned))
        {
            return;
        }

        FullCapacity = Math.Abs(swing);
        var reached = lastEnd == End.Empty && behaviour.LearnsResistance ? Learned : CapacityLearned;
        LearningStatus = Math.Max(LearningStatus, reached);
    }
}
