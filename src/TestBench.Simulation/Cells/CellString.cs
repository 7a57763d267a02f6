using TestBench.Simulation.Behaviours;
using TestBench.Simulation.State;

namespace TestBench.Simulation.Cells;

/// <summary>
/// Cells in series. Each has its own charge, capacity, resistance and self-discharge. Their RC terms share one time
/// constant, so one state, scaled by each cell's resistance, serves them all.
/// </summary>
internal sealed class CellString
{
    private const double SecondsPerMonth = 30 * 86_400;
    private const double SelfDischargeSpread = 0.2;
    private const double LeastHealth = 0.1;

    private readonly CellModel cell;
    private readonly OcvCurve curve;
    private readonly CellSizing sizing;
    private readonly double lossPerCycle;
    private readonly double[] soc;
    private readonly double[] socPerCoulomb;
    private readonly double[] resistanceShare;
    private readonly double[] selfDischargeShare;
    private readonly double[] leak;
    private readonly double[] openCircuit;
    private readonly double[] voltages;
    private Relaxation polarising;
    private Relaxation diffusing;
    private (double Current, double Lead) settledLead;
    private double polarisation;
    private double surfaceLead;
    private double coldFactor = 1;
    private double health = 1;

    public CellString(CellModel cell, CellSizing sizing, int count, CellsBehaviour behaviour, double ambient, int seed)
    {
        (this.cell, this.sizing, lossPerCycle) = (cell, sizing, behaviour.LossPerCycle);
        curve = new OcvCurve(cell.Ocv);
        polarising = new Relaxation(cell.PolarisationTime, 1e-7);
        diffusing = new Relaxation(cell.DiffusionTime, 1e-7);
        Thermal = new ThermalMass(cell, ambient);

        var random = new SeededRandom(seed, nameof(CellString));
        var start = sizing.Empty + behaviour.StartSoc * sizing.Window;
        soc = random.Spread(count, start, behaviour.SocSpread);
        socPerCoulomb =
            [.. random.Spread(count, 1, behaviour.CapacitySpread).Select(size => 1 / (size * CurveCapacity))];
        resistanceShare = random.Spread(count, 1, behaviour.ResistanceSpread);
        selfDischargeShare = random.Spread(count, 1, SelfDischargeSpread);
        (leak, openCircuit, voltages) = (new double[count], new double[count], new double[count]);
        foreach (var odd in behaviour.Odd)
        {
            var index = Math.Min(odd.Cell, count) - 1;
            soc[index] = curve.SocAt(curve.VoltageAt(soc[index]) + odd.Offset);
            leak[index] += odd.Leak ?? 0;
        }

        Age(0);
        Carry(0);
    }

    public ThermalMass Thermal { get; }

    public int Count => soc.Length;

    /// <summary>The voltage behind the series resistance.</summary>
    public double SourceVoltage { get; private set; }

    public double Resistance { get; private set; }

    public double Current { get; private set; }

    public double Voltage => SourceVoltage + Resistance * Current;

    public ReadOnlySpan<double> Voltages => voltages;

    public double Highest { get; private set; }

    public double Lowest { get; private set; }

    /// <summary>0 where the pack's normal discharge ends, 1 where its normal charge ends.</summary>
    public double Soc => (soc.Average() - sizing.Empty) / sizing.Window;

    /// <summary>The charge between those two.</summary>
    public double Capacity => CurveCapacity * sizing.Window * health;

    private double CurveCapacity => cell.Capacity * sizing.Parallel;

    public static CellString For(Specimen specimen, int seed) => new(
        specimen.Cell,
        CellSizing.For(specimen, new OcvCurve(specimen.Cell.Ocv)),
        specimen.Pack.CellsInSeries,
        specimen.Behaviour.Cells,
        specimen.Behaviour.Bench.RoomTemperature,
        seed);

    /// <summary>Sets the current from now on, and with it the cells' voltages.</summary>
    public void Carry(double current)
    {
        Current = current;
        var drop = polarisation + current * Resistance / Count;
        var (highest, lowest) = (double.MinValue, double.MaxValue);
        for (var i = 0; i < voltages.Length; i++)
        {
            var voltage = voltages[i] = openCircuit[i] + resistanceShare[i] * drop;
            highest = double.MaxNative(highest, voltage);
            lowest = double.MinNative(lowest, voltage);
        }

        (Highest, Lowest) = (highest, lowest);
    }

    /// <returns>Whether anything moved; if so, <see cref="Carry"/> renews the voltages.</returns>
    public bool Step(double ambient, double seconds)
    {
        if (Current == 0 && polarisation == 0 && surfaceLead == 0)
        {
            return Thermal.Step(ambient, 0, seconds);
        }

        var current = Current / sizing.Parallel;
        if (current != settledLead.Current)
        {
            settledLead = (current, cell.SurfaceLead(current));
        }

        polarisation = polarising.Toward(polarisation, current * cell.PolarisationResistance * coldFactor, seconds);
        surfaceLead = diffusing.Toward(surfaceLead, settledLead.Lead * coldFactor, seconds);
        Thermal.Step(ambient, current * (current * cell.Resistance * coldFactor + polarisation), seconds);

        var charge = Current * seconds / health;
        if (charge > 0 && lossPerCycle > 0)
        {
            health = Math.Max(LeastHealth, health - lossPerCycle * charge / (CurveCapacity * sizing.Window));
        }

        Add(charge);
        return true;
    }

    /// <summary>
    /// The slow things, due every few seconds: self-discharge, and what temperature does to resistance.
    /// </summary>
    public void Age(double seconds)
    {
        var warming = Math.Clamp(Thermal.Temperature, -100, 100) - 25;
        var lost = cell.SelfDischarge * double.Exp2(warming / 10) * seconds / SecondsPerMonth;
        for (var i = 0; i < soc.Length; i++)
        {
            // A cell that has run flat loses no more.
            soc[i] -= soc[i] > 0 ? lost * selfDischargeShare[i] + leak[i] * seconds * socPerCoulomb[i] : 0;
        }

        coldFactor = double.Exp2(-warming / cell.ResistanceHalvesIn);
        Resistance = Count * cell.Resistance * coldFactor / sizing.Parallel;
        Add(0);
    }

    /// <summary>Charges one cell alone. Its voltage follows at the next <see cref="Age"/>.</summary>
    public void Balance(int index, double charge) => soc[index] += charge * socPerCoulomb[index] / health;

    /// <summary>Discharges the lowest cell alone, until it would rest this far below the highest.</summary>
    public void LowerLowestCell(double volts)
    {
        soc[Array.IndexOf(soc, soc.Min())] = curve.SocAt(curve.VoltageAt(soc.Max()) - volts);
        Add(0);
    }

    /// <summary>Brings the string to rest at a voltage, keeping the differences between its cells.</summary>
    public void RestAt(double voltage, double temperature)
    {
        (polarisation, surfaceLead) = (0, 0);
        Thermal.Set(temperature);
        var (low, high) = (OcvCurve.LowestSoc - soc.Max(), OcvCurve.HighestSoc - soc.Min());
        while (high - low > 1e-10)
        {
            var shift = (low + high) / 2;
            (low, high) = soc.Sum(own => curve.VoltageAt(own + shift)) < voltage ? (shift, high) : (low, shift);
        }

        for (var i = 0; i < soc.Length; i++)
        {
            soc[i] += low;
        }

        Age(0);
    }

    public void Exchange(StateArchive archive)
    {
        archive.Values<double>(soc);
        Thermal.Exchange(archive);
        (polarisation, surfaceLead, coldFactor, health, Resistance, Current) =
            archive.Value((polarisation, surfaceLead, coldFactor, health, Resistance, Current));
        Add(0);
        Carry(Current);
    }

    private void Add(double charge)
    {
        var sum = 0.0;
        for (var i = 0; i < soc.Length; i++)
        {
            sum += openCircuit[i] = curve.VoltageAt((soc[i] += charge * socPerCoulomb[i]) + surfaceLead);
        }

        SourceVoltage = sum + Count * polarisation;
    }
}
