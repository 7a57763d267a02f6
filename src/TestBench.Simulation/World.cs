using TestBench.Core.Packs;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using TestBench.Simulation.Behaviours;
using TestBench.Simulation.Equipment;
using TestBench.Simulation.Management;
using TestBench.Simulation.State;
using TestBench.Simulation.Telemetry;

namespace TestBench.Simulation;

/// <summary>
/// The pack on its bench. Time moves in steps of at most a second, cut short wherever something is due.
/// </summary>
internal sealed class World
{
    private const long LongestStep = TimeSpan.TicksPerSecond;
    private const double UsualUnbalance = 0.1;

    private readonly Transmitter transmitter;
    private readonly Func<Guard, bool> forestall;
    private readonly double unbalance;
    private int outputs;

    public World(Specimen specimen, Timeline timeline, TelemetryPort port, int seed)
    {
        var bench = specimen.Behaviour.Bench;
        var panel = new Panel(timeline, seed, bench.LateReplies, Settle);
        Timeline = timeline;
        Pack = new SimulatedPack(specimen, timeline, seed);
        Circuit = new Circuit(specimen, Pack, panel);
        AuxiliarySupply = new SimulatedSwitch("auxiliary supply", panel);
        Chamber = new SimulatedChamber(specimen, panel);
        Shaker = new SimulatedShaker(bench.ShakerAbortsAt, panel);
        Capture = new SimulatedCapture(bench.CaptureInterval, panel);
        Meter = new SimulatedMeter(specimen, Pack.Cells, Circuit, Chamber, panel);
        EmergencyStop = new SimulatedEmergencyStop(panel);
        var upsets = new Upsets(specimen.Behaviour.Telemetry.Upsets, Pack, Chamber, Shaker, timeline);
        transmitter = new Transmitter(specimen, Pack, upsets, port, timeline);
        forestall = Circuit.Forestall;
        unbalance = specimen.Levels.Declared("balancing_spread", QuantityKind.Voltage) ?? UsualUnbalance;
        Settle();
    }

    public event Action<OutputChange>? OutputChanged;

    public Timeline Timeline { get; }

    public SimulatedPack Pack { get; }

    public Circuit Circuit { get; }

    public SimulatedSwitch AuxiliarySupply { get; }

    public SimulatedChamber Chamber { get; }

    public SimulatedShaker Shaker { get; }

    public SimulatedCapture Capture { get; }

    public SimulatedMeter Meter { get; }

    public SimulatedEmergencyStop EmergencyStop { get; }

    public bool IsOn(Output output) => (outputs >> (int)output & 1) == 1;

    /// <summary>Takes one step toward a time that lies ahead.</summary>
    public void StepToward(long time)
    {
        var end = Math.Min(Math.Min(time, Timeline.WakeAt), Timeline.Now + LongestStep);
        var seconds = Timeline.Seconds(end - Timeline.Now);
        Timeline.Now = end;
        var moved = Chamber.Step(seconds) | Pack.Step(Chamber.Temperature, seconds) | Circuit.Step();
        if (Shaker.Step(seconds))
        {
            Pack.HasHadImpact |= Shaker.Pulses > 0;
            moved = true;
        }

        if (moved || end == Timeline.WakeAt)
        {
            Settle();
        }
        else
        {
            transmitter.Step();
        }
    }

    public void Perform(OperatorTask task)
    {
        switch (task)
        {
            case OperatorTask.UnplugPack:
                Pack.IsPluggedIn = false;
                break;
            case OperatorTask.PlugInPack:
                (Pack.IsPluggedIn, Circuit.IsLeadOff) = (true, false);
                break;
            case OperatorTask.DropPack:
                Pack.HasHadImpact = true;
                break;
            case OperatorTask.ResetBms:
                Pack.Protection.Reset(ResetMethod.Operator);
                break;
            case OperatorTask.RestoreFuseOrBreaker:
                Pack.Fuse.IsOpen = false;
                break;
            case OperatorTask.UnbalanceCell:
                Pack.Cells.LowerLowestCell(unbalance);
                break;
            case OperatorTask.SwitchCoolingOff or OperatorTask.SwitchCoolingOn:
                Pack.IsCoolingEnabled = task == OperatorTask.SwitchCoolingOn;
                break;
        }

        Settle();
    }

    public void Adopt(double restingVoltage, double temperature)
    {
        temperature = double.IsFinite(temperature) ? temperature : Pack.Cells.Thermal.Temperature;
        Pack.Cells.RestAt(double.IsFinite(restingVoltage) ? restingVoltage : Pack.Cells.Voltage, temperature);
        Pack.Gauge.StartFromVoltage();
        Chamber.Temperature = temperature;
        Announce();
    }

    public void Exchange(StateArchive archive)
    {
        var shape = (Pack.Cells.Count, Pack.Protection.GuardCount);
        if (archive.Value(shape) != shape)
        {
            throw new InvalidDataException("The snapshot is of another pack.");
        }

        Timeline.Now = archive.Value(Timeline.Now);
        Pack.Exchange(archive);
        Circuit.Exchange(archive);
        SimulatedInstrument[] others = [AuxiliarySupply, Chamber, Shaker, Capture, Meter, EmergencyStop];
        Array.ForEach(others, instrument => instrument.Exchange(archive));
        transmitter.Exchange(archive);
    }

    /// <summary>After the state was replaced: the BMS tells it at once, as the link knows only the old one.</summary>
    public void Announce()
    {
        transmitter.SendSoon();
        Settle();
    }

    /// <summary>Brings the circuit and the protection into agreement at the present moment.</summary>
    private void Settle()
    {
        Timeline.WakeAt = Timeline.Never;
        Pack.Supply(AuxiliarySupply.IsClosed);
        while (Circuit.Solve() || Pack.React(Circuit.Applied, forestall))
        {
            // Each round latches, releases or switches something off, so there are few.
        }

        var isShorted = (Circuit.Applied & Stimulus.Short) != 0;
        Capture.Observe(Pack.Cells.Current, Circuit.TerminalVoltage, isShorted ? Circuit.ShortResistance : double.NaN);
        Meter.Invalidate();
        transmitter.Invalidate();
        transmitter.Step();
        ReportOutputs();
    }

    private void ReportOutputs()
    {
        static int Bit(Output output, bool isOn) => isOn ? 1 << (int)output : 0;

        var before = outputs;
        outputs = Bit(Output.Charger, Circuit.Charger.IsOn)
            | Bit(Output.Load, Circuit.Load.IsOn)
            | Bit(Output.ChargerContactor, Circuit.ChargerContactor.IsClosed)
            | Bit(Output.LoadContactor, Circuit.LoadContactor.IsClosed)
            | Bit(Output.ShortSwitch, Circuit.ShortSwitch.IsClosed)
            | Bit(Output.AuxiliarySupply, AuxiliarySupply.IsClosed)
            | Bit(Output.Chamber, Chamber.IsOn)
            | Bit(Output.Shaker, Shaker.IsOn);
        for (var changed = before ^ outputs; changed != 0; changed &= changed - 1)
        {
            var output = (Output)int.TrailingZeroCount(changed);
            OutputChanged?.Invoke(new OutputChange(output, IsOn(output), Timeline.Time));
        }
    }
}
