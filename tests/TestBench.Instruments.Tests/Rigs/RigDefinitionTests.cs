using TestBench.Core.Diagnostics;
using TestBench.Core.Roles;
using TestBench.Instruments.Tests.Scripts;

namespace TestBench.Instruments.Tests.Rigs;

public sealed class RigDefinitionTests
{
    private const string Rating = "max_voltage: 100 V, max_current: 10 A";
    private const string Range = "min_temperature: 0 °C, max_temperature: 90 °C";
    private const string Contactor = "contactor: { instrument: relays, coil: 0 }";
    private const string Heartbeat = "\nheartbeat: { instrument: relays, coil: 4 }";
    private const string Meter =
        "\nmeter: { voltage: { instrument: logger, channel: 101 }, "
        + "current: { instrument: logger, channel: 102, shunt: 1 mΩ } }";

    private const string Instruments = """

        instruments:
          watched:
            driver: ea-ps
            address: a.example
            calibration: { date: 2026-03-01, due: 2027-03-01, certificate: LK-1 }
          plain: { driver: keysight-n8700, address: b.example }
          hand: person
          relays: { driver: modbus-tcp, address: c.example }
          logger: { driver: keysight-34970a, address: d.example }
          dmm: { driver: keysight-34461a, address: e.example }
          oven: { driver: watlow-f4t, address: f.example }
          table: { driver: vibrationview, address: g.example }
        """;

    [Theory]
    [InlineData($"charger: {{ instrument: watched, {Rating} }}")]
    [InlineData($"charger: {{ instrument: plain, {Rating}, {Contactor} }}{Heartbeat}")]
    [InlineData($"charger: {{ instrument: plain, {Rating} }}\nstays_on_if_bench_dies: yes")]
    [InlineData($"charger: {{ instrument: Hand, {Rating}, {Contactor} }}{Heartbeat}{Meter}")]
    public void A_charger_loads_if_it_goes_off_without_the_bench_or_the_file_owns_up(string roles) =>
        Assert.Equal(1000, RigText.Load(roles + Instruments).Facts.Ratings.Charger?.Power);

    [Theory]
    [InlineData($"charger: {{ instrument: plain, {Rating} }}", "accept that with 'stays_on_if_bench_dies: yes'")]
    [InlineData($"charger: {{ instrument: plain, {Rating} }}{Heartbeat}", "would stay on")]
    [InlineData($"charger: {{ instrument: plain, {Rating}, {Contactor} }}", "would stay on")]
    [InlineData($"load: {{ instrument: hand, {Rating} }}{Meter}", "cannot stop a load that a person sets")]
    [InlineData($"load: {{ instrument: hand, {Rating}, {Contactor} }}{Heartbeat}", "cannot read a load")]
    [InlineData($"load: {{ instrument: watched, {Rating} }}", "cannot serve for the load")]
    [InlineData($"charger: {{ instrument: wached, {Rating} }}", "did you mean 'watched'")]
    [InlineData(
        $"charger: {{ instrument: watched, {Rating}, {Contactor} }}\nshort_switch: {{ instrument: relays, coil: 0 }}",
        "coil 0 of 'relays' already serves for the charger contactor")]
    [InlineData("short_switch: { instrument: relays, coil: 65536 }", "there is no coil 65536")]
    [InlineData("short_switch: { instrument: relays, coil: -1 }", "there is no coil -1")]
    [InlineData("meter: { voltage: dmm, current: { instrument: dmm, shunt: 1 mΩ } }", "already serves for the voltage")]
    [InlineData("meter: { voltage: logger }", "add 'channel'")]
    [InlineData("meter: { pack_temperature: { instrument: dmm, thermocouple: K } }", "reads no thermocouple")]
    [InlineData($"chamber: {{ instrument: oven, {Range} }}", "needs a 'run_output' from 1 to 7")]
    [InlineData(
        $"chamber: {{ instrument: oven, {Range}, run_output: 1, controls_humidity: yes }}", "'humidity_output'")]
    [InlineData($"chamber: {{ instrument: hand, {Range} }}\nsafe_temperature: -5 °C", "cannot be set to the safe")]
    [InlineData("shaker: relays", "add 'lines'")]
    [InlineData("auxiliary_supply: { instrument: hand, voltage: 12 V, current: 1 A }", "cannot be switched")]
    [InlineData("auxiliary_supply: relays", "either a relay or a programmable supply")]
    [InlineData("speed: 10", "real instruments run in real time")]
    [InlineData("webhook: file:///x", "not a web address")]
    [InlineData("senses_at_pack: yes", "no meter measures the voltage")]
    [InlineData("watchdog_timeout: 100 ms", "write from 1 s to 1 h")]
    public void A_role_that_cannot_be_filled_safely_is_refused(string roles, string message) =>
        AssertRefused(roles + Instruments, message);

    [Theory]
    [InlineData("a: { driver: ea-pss, address: a.example }", "did you mean 'ea-ps")]
    [InlineData("a: ea-ps", "has no 'address'")]
    [InlineData("a: { driver: ea-ps, address: 'GPIB0::9::INSTR' }", "TCPIP::HOST::PORT::SOCKET")]
    [InlineData("a: { driver: modbus-tcp, address: COM3 }", "only over a network")]
    [InlineData("a: { driver: person, address: COM3 }", "'address' has no effect")]
    [InlineData(
        "a: { driver: ea-ps, address: a.example }, b: { driver: ea-el, address: 'A.example:5025' }",
        "this address too")]
    [InlineData(
        "a: { driver: modbus-rtu, address: COM3 }, b: { driver: watlow-f4t-rtu, address: com3 }", "this address too")]
    [InlineData("a: { driver: person, calibration: { date: 2027-01-01, due: 2026-01-01 } }", "due before it was made")]
    public void An_instrument_that_cannot_be_reached_as_written_is_refused(string instruments, string message) =>
        AssertRefused($"instruments: {{ {instruments} }}", message);

    [Fact]
    public void Two_names_for_one_board_cannot_share_a_coil() => AssertRefused(
        """
        instruments:
          a: { driver: modbus-tcp, address: a.example }
          b: { driver: modbus-tcp, address: a.example, unit: 1 }
        short_switch: { instrument: a, coil: 1 }
        heartbeat: { instrument: b, coil: 1 }
        """,
        "already serves for the short switch");

    [Theory, InlineData("", true), InlineData(Meter, false)]
    public void A_charger_is_a_reference_only_where_no_meter_stands_in(string meter, bool isReference)
    {
        var facts = RigText.Load($"charger: {{ instrument: watched, {Rating} }}{meter}{Instruments}").Facts;
        var expected = new InstrumentInfo("watched", "charger", "EA PS 9000 or 10000 supply")
        {
            CalibratedOn = new DateOnly(2026, 3, 1),
            CalibrationDue = new DateOnly(2027, 3, 1),
            Certificate = "LK-1",
            IsReference = isReference,
        };
        Assert.Equal(expected, facts.Instruments[0]);
    }

    [Theory, InlineData("x", 0), InlineData("y", 1)]
    public void A_missing_shaker_profile_is_found_before_the_run(string axis, int errors)
    {
        var diagnostics = new DiagnosticList();
        RigText.Load($"shaker: {{ instrument: table, profiles: {{ Shock/X: a.vkp }} }}{Instruments}")
            .CheckProfile(new ShockProgram("shock", axis, 500, 0.006, 3), diagnostics);
        Assert.Equal(errors, diagnostics.ErrorsReported);
    }

    [Fact]
    public void A_key_that_is_not_set_is_named_before_anything_is_connected()
    {
        var refusal = Assert.Throws<InputException>(() => RigText.Open("""
            instruments: { table: { driver: vibrationview, address: g.example, key_variable: TESTBENCH_NO_SUCH_KEY } }
            shaker: table
            """));
        Assert.Contains("'TESTBENCH_NO_SUCH_KEY' holds no key", refusal.Message, StringComparison.Ordinal);
    }

    private static void AssertRefused(string rig, string message)
    {
        var errors = Assert.Throws<InputException>(() => RigText.Load(rig)).Diagnostics;
        Assert.Contains(errors, error => error is { Severity: Severity.Error, Place.Line: > 0 }
            && error.ToString().Contains(message, StringComparison.Ordinal));
    }
}
