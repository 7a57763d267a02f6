using TestBench.Core.Packs;
using TestBench.Core.Quantities;
using TestBench.Simulation.Behaviours;
using TestBench.Simulation.Management;
using TestBench.Simulation.State;

namespace TestBench.Simulation.Equipment;

/// <summary>
/// The power wiring: charger, load and shorting path, each behind its switch, then the dead-man contactor and the
/// leads to the pack's terminals.
/// </summary>
internal sealed class Circuit(Specimen specimen, SimulatedPack pack, Panel panel)
{
    private readonly BenchBehaviour behaviour = specimen.Behaviour.Bench;
    private readonly double chargerReach =
        specimen.Levels.Read(specimen.Behaviour.Bench.ChargerMaxVoltage, QuantityKind.Voltage)
            ?.From(specimen.Pack.Cycling.ChargeVoltage) ?? double.PositiveInfinity;

    public SimulatedPowerInstrument Charger { get; } = new("charger", panel);

    public SimulatedPowerInstrument Load { get; } = new("load", panel);

    public SimulatedSwitch ChargerContactor { get; } = new("charger contactor", panel);

    public SimulatedSwitch LoadContactor { get; } = new("load contactor", panel);

    public SimulatedSwitch ShortSwitch { get; } = new("shorting switch", panel);

    public DeadManContactor DeadMan { get; } = new(panel);

    public double ShortResistance { get; } =
        (specimen.Levels.Read(specimen.Behaviour.Bench.ShortResistance, QuantityKind.Resistance) ?? Level.Of(0.6))
        .From(specimen.Pack.Vehicle == Vehicle.Car ? 0.1 : 0.005);

    public bool IsLeadOff { get; set; }

    public double TerminalVoltage { get; private set; }

    public Stimulus Applied { get; private set; }

    /// <summary>Works out the current and what everything sees.</summary>
    /// <returns>Whether an instrument's own voltage trip acted, so that it must be worked out again.</returns>
    public bool Solve()
    {
        var isWired = !IsLeadOff && !DeadMan.IsOpen && pack.IsPluggedIn;
        var isLive = isWired && pack.ReachesTerminals;
        var charges = Charger.IsOn && ChargerContactor.IsClosed;
        var draws = Load.IsOn && LoadContactor.IsClosed;
        var ceiling = double.MinNative(Charger.SetVoltage, chargerReach);
        var cells = pack.Cells;
        var (source, resistance) = (cells.SourceVoltage, cells.Resistance);
        var (shorted, drawn, fed) = (0.0, 0.0, 0.0);
        if (isLive && ShortSwitch.IsClosed)
        {
            shorted = Math.Max(source, 0) / (resistance + ShortResistance);
        }
        else if (isLive)
        {
            drawn = draws ? LoadCurrent(source, resistance) : 0;
            fed = charges ? Math.Clamp((ceiling - source) / resistance + drawn, 0, Charger.SetCurrent) : 0;
        }

        cells.Carry(fed - drawn - shorted);
        var leads = isLive ? cells.Voltage : charges && !ShortSwitch.IsClosed ? ceiling : 0;
        TerminalVoltage = pack.ReachesTerminals ? cells.Voltage : !IsLeadOff && !DeadMan.IsOpen ? leads : 0;
        (Charger.Voltage, Charger.Current) = (ChargerContactor.IsClosed ? leads : Charger.IsOn ? ceiling : 0, fed);
        (Load.Voltage, Load.Current) = (LoadContactor.IsClosed ? leads : 0, -drawn);
        Applied = !isWired ? Stimulus.None
            : (charges ? Stimulus.Charge : 0) | (draws ? Stimulus.Discharge : 0)
                | (ShortSwitch.IsClosed ? Stimulus.Short | Stimulus.Discharge : 0);

        if (Charger.IsOn && Charger.Voltage > Charger.TripVoltage)
        {
            Charger.Trip("over-voltage protection");
            return true;
        }

        if (draws && isLive && Load.Voltage < Load.TripVoltage)
        {
            Load.Trip("under-voltage protection");
            return true;
        }

        return false;
    }

    /// <summary>Ends the current just before a guard would, if the bench has such a fault.</summary>
    public bool Forestall(Guard guard)
    {
        var (instrument, stops) = guard.Harm == Stimulus.Charge
            ? (Charger, behaviour.ChargerStopsBeforeBms)
            : (Load, behaviour.LoadStopsBeforeBms);
        if (guard.IsThermal || instrument.Current == 0)
        {
            return false;
        }

        if (stops)
        {
            instrument.Trip("its own protection acted");
        }

        IsLeadOff = behaviour.LeadComesOffBeforeBms;
        return stops || IsLeadOff;
    }

    /// <returns>Whether a watchdog or the dead-man contactor acted.</returns>
    public bool Step() => Charger.Step() | Load.Step() | DeadMan.Step();

    public void Exchange(StateArchive archive)
    {
        IsLeadOff = archive.Value(IsLeadOff);
        SimulatedInstrument[] parts = [Charger, Load, ChargerContactor, LoadContactor, ShortSwitch, DeadMan];
        Array.ForEach(parts, part => part.Exchange(archive));
    }

    private double LoadCurrent(double source, double resistance)
    {
        var current = Math.Min(Load.SetCurrent, (source - Load.SetVoltage) / resistance);
        if (!double.IsNaN(Load.SetPower))
        {
            // The smaller root of (source - I × R) × I = P; past the most that the pack can give, that most.
            var root = Math.Sqrt(Math.Max(0, source * source - 4 * resistance * Load.SetPower));
            current = Math.Min(current, (source - root) / (2 * resistance));
        }

        return Math.Max(current, 0);
    }
}
