using System.Globalization;
using TestBench.Core.Documents;
using TestBench.Core.Roles;
using TestBench.Simulation.Wire.Fronts;
using static TestBench.Simulation.Wire.InstrumentNames;

namespace TestBench.Simulation.Wire;

/// <summary>The rig file of a bench on the wire: its nameplates, its wiring and the ports that it was given.</summary>
internal sealed class RigFileText(
    RigFacts facts, WireOptions options, IReadOnlyDictionary<string, int> ports, BmsAdapterKind? bmsAdapter)
{
    /// <summary>The first line. A file that starts with it may be written over.</summary>
    public const string Heading = "# Written by 'testbench sim serve'. The ports hold only while that command runs.";

    private double Speed => options.Speed ?? 1;

    public override string ToString() =>
        string.Join('\n', Header(), Instruments(), Power(Charger), Power(Load), Roles(), BmsPort())
            .ReplaceLineEndings("\n");

    private static string Show(double? value) => (value ?? 0).ToString("0.#########", CultureInfo.InvariantCulture);

    private static string Show(bool value) => value ? "yes" : "no";

    private static string Switch(int coil) => $"{{ instrument: {Relays}, coil: {coil}, input: {coil} }}";

    private string Address(string name) => $"127.0.0.1:{ports[name]}";

    private string Header() => $"""
        {Heading}
        title: Simulated bench on loopback sockets
        simulated: yes
        simulated_operator: {Address(Operator)}
        speed: {Show(Speed)}
        # Simulated seconds, so they grow with the speed.
        watchdog_timeout: {Show(Math.Ceiling(facts.WatchdogTimeout * Speed))} s
        stale_after: {Show(facts.StaleAfter * Speed)} s
        senses_at_pack: {Show(facts.SensesAtPack)}
        probe_at_sensor: {Show(facts.ProbeAtSensor)}
        limits:
          max_voltage: {Show(facts.Limits.MaxVoltage)} V
          max_current: {Show(facts.Limits.MaxCurrent)} A
          min_temperature: {Show(facts.Limits.MinTemperature)} °C
          max_temperature: {Show(facts.Limits.MaxTemperature)} °C
        uncertainty:
          voltage: {Show(facts.Uncertainty.Voltage)} V
          current: {Show(facts.Uncertainty.Current)} A
          temperature: {Show(facts.Uncertainty.Temperature)} K
          capacity: {Show(facts.Uncertainty.Capacity / 3600)} Ah
          capture_time: {Show(facts.Uncertainty.CaptureTime)} s
        """;

    private string Instruments()
    {
        return string.Join(
            '\n',
            "instruments:",
            Line(Charger, "ea-ps"),
            Line(Load, "ea-el"),
            Line(Meter, "keysight-34970a"),
            Line(Relays, "modbus-tcp"),
            Line(Chamber, "watlow-f4t"),
            Line(Shaker, "vibrationview"),
            Line(Scope, "keysight-scope"));

        string Line(string name, string driver) =>
            $"  {name}: {{ driver: {driver}, address: '{Address(name)}', "
            + $"timeout: {Show(options.Timeout.TotalSeconds)} s }}";
    }

    private string Power(string role)
    {
        var (rating, coil) = role == Charger
            ? (facts.Ratings.Charger, Wiring.ChargerContactorCoil)
            : (facts.Ratings.Load, Wiring.LoadContactorCoil);
        return $"""
            {role}:
              instrument: {role}
              max_voltage: {Show(rating?.Voltage)} V
              max_current: {Show(rating?.Current)} A
              max_power: {Show(rating?.Power)} W
              contactor: {Switch(coil)}
            """;
    }

    private string Roles() => $$"""
        meter:
          voltage: { instrument: {{Meter}}, channel: {{Wiring.VoltageChannel}}, ratio: {{Show(Wiring.DividerRatio)}} }
          current:
            instrument: {{Meter}}
            channel: {{Wiring.CurrentChannel}}
            shunt: {{Show(Wiring.MeterShuntOhms)}} Ω
          pack_temperature: { instrument: {{Meter}}, channel: {{Wiring.PackProbeChannel}}, thermocouple: K }
          ambient_temperature: { instrument: {{Meter}}, channel: {{Wiring.AirProbeChannel}}, thermocouple: K }
          humidity:
            instrument: {{Meter}}
            channel: {{Wiring.HumidityChannel}}
            full_scale: {{Show(1 / Wiring.HumidityPerVolt)}} V
        chamber:
          instrument: {{Chamber}}
          min_temperature: {{Show(facts.Ratings.ChamberMinTemperature)}} °C
          max_temperature: {{Show(facts.Ratings.ChamberMaxTemperature)}} °C
          controls_humidity: yes
          run_output: {{Wiring.ChamberRunOutput}}
          humidity_output: {{Wiring.ChamberHumidityOutput}}
        shaker: { instrument: {{Shaker}}, max_acceleration: {{Show(facts.Ratings.ShakerMaxAcceleration)}} m/s² }
        capture:
          instrument: {{Scope}}
          current_channel: {{Wiring.ScopeCurrentChannel}}
          shunt: {{Show(Wiring.ScopeShuntOhms)}} Ω
          voltage_channel: {{Wiring.ScopeVoltageChannel}}
          ratio: {{Show(Wiring.ScopeProbeRatio)}}
        short_switch: {{Switch(Wiring.ShortSwitchCoil)}}
        auxiliary_supply: {{Switch(Wiring.AuxiliarySupplyCoil)}}
        heartbeat: { instrument: {{Relays}}, coil: {{Wiring.HeartbeatCoil}} }
        emergency_stop: { instrument: {{Relays}}, input: {{Wiring.EmergencyStopInput}} }
        """;

    private string BmsPort() => bmsAdapter is { } adapter
        ? $"bms: {{ adapter: {KeyNames.Of(adapter.ToString())}, address: '{Address(InstrumentNames.Bms)}' }}\n"
        : "";
}
