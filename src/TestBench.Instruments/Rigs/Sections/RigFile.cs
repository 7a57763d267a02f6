using System.ComponentModel;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;

namespace TestBench.Instruments.Rigs.Sections;

/// <summary>A rig file: the instruments of one bench, and the role that each fills.</summary>
public sealed record RigFile : Section
{
    [Description("What the bench is, in a few words.")]
    public string? Title { get; init; }

    [Description("The instruments are simulated. Every run on this rig is marked SIMULATED.")]
    public bool Simulated { get; init; }

    [Positive, Description("How many times faster than real time a simulated rig's clock runs.")]
    public double Speed { get; init; } = 1;

    [Description("Written by 'sim serve': the HOST:PORT at which its simulated operator takes prompts.")]
    public string? SimulatedOperator { get; init; }

    [Description("An http or https address that is told when a run needs a person, fails or ends.")]
    public string? Webhook { get; init; }

    [Description("Accepts that the charger or load has neither a watchdog nor a contactor held by a heartbeat.")]
    public bool StaysOnIfBenchDies { get; init; }

    [Unit(QuantityKind.Time), Positive, Description("The silence after which watchdogs switch off; 5 s by default.")]
    public double WatchdogTimeout { get; init; } = 5;

    [Unit(QuantityKind.Time), Positive, Description("The age at which a reading counts as missing; 5 s by default.")]
    public double StaleAfter { get; init; } = 5;

    [Unit(QuantityKind.Temperature), Description("Where the chamber is set in the safe state; 25 °C by default.")]
    public double SafeTemperature { get; init; } = 25;

    [Description("The voltmeter's own leads are on the pack's terminals, so it tells an open pack from a loose lead.")]
    public bool SensesAtPack { get; init; }

    [Description("The pack's temperature probe sits beside the BMS's hottest sensor.")]
    public bool ProbeAtSensor { get; init; }

    [Description("Limits that no step can widen.")]
    public RigLimits Limits { get; init; } = new();

    [Description("The uncertainties of the bench's reference measurements.")]
    public RigUncertainty Uncertainty { get; init; } = new();

    [Description("Every instrument, under a name of your choice.")]
    public required IReadOnlyDictionary<string, InstrumentSection> Instruments { get; init; }

    [Description("What charges the pack.")]
    public PowerSection? Charger { get; init; }

    [Description("What discharges the pack.")]
    public PowerSection? Load { get; init; }

    [Description("The reference measurements.")]
    public MeterSection? Meter { get; init; }

    [Description("The climate chamber or heater.")]
    public ChamberSection? Chamber { get; init; }

    [Description("The vibration and shock machine.")]
    public ShakerSection? Shaker { get; init; }

    [Description("The oscilloscope that records a short circuit.")]
    public CaptureSection? Capture { get; init; }

    [Description("The switch that shorts the pack.")]
    public SwitchSection? ShortSwitch { get; init; }

    [Description("What feeds the BMS: a relay, or a programmable supply.")]
    public AuxiliarySupplySection? AuxiliarySupply { get; init; }

    [Description("The output that holds a dead-man relay in, through which the contactors are fed.")]
    public HeartbeatSection? Heartbeat { get; init; }

    [Description("The input on which the wired emergency stop is observed.")]
    public EmergencyStopSection? EmergencyStop { get; init; }

    [Description("Where the BMS is plugged in.")]
    public BmsPort? Bms { get; init; }

    public override void Validate(DiagnosticList diagnostics)
    {
        if (Speed != 1 && !Simulated)
        {
            diagnostics.Error(
                PlaceOf(nameof(Speed)), "real instruments run in real time", "remove 'speed' from a rig that is real");
        }

        if (SimulatedOperator is not null && !Simulated)
        {
            diagnostics.Error(
                PlaceOf(nameof(SimulatedOperator)), "a real rig needs a real operator", "remove 'simulated_operator'");
        }

        if (Webhook is not null
            && !(Uri.TryCreate(Webhook.Trim(), UriKind.Absolute, out var uri) && uri.Scheme is "http" or "https"))
        {
            diagnostics.Error(
                PlaceOf(nameof(Webhook)), "the webhook is not a web address", "write it as https://HOST/PATH");
        }

        if (WatchdogTimeout is < 1 or > 3600)
        {
            diagnostics.Error(
                PlaceOf(nameof(WatchdogTimeout)), "no watchdog takes this time-out", "write from 1 s to 1 h");
        }

        if (SensesAtPack && Meter?.Voltage is null)
        {
            diagnostics.Error(
                PlaceOf(nameof(SensesAtPack)), "no meter measures the voltage", "add 'voltage' under 'meter'");
        }

        if (Limits.MinTemperature >= Limits.MaxTemperature)
        {
            diagnostics.Error(Limits.Place, "'min_temperature' is not below 'max_temperature'", "swap or mend them");
        }

        if (SafeTemperature < Chamber?.MinTemperature || SafeTemperature > Chamber?.MaxTemperature)
        {
            diagnostics.Error(
                PlaceOf(nameof(SafeTemperature)),
                "the chamber cannot be set to the safe temperature",
                "write a 'safe_temperature' within the chamber's range");
        }
    }
}
