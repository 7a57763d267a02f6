using TestBench.Core.Roles;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Tests.Compilation;

public class StepTests
{
    private const string Spectrum = "spectrum: [[10 Hz, 1 (m/s²)²/Hz], [110 Hz, 1 (m/s²)²/Hz]]";

    [Fact]
    public void A_charge_goes_up_to_the_packs_voltage_and_ends_as_full()
    {
        var step = Only("{ charge: { current: C/2, end_current: C/20 }, timeout: 5 h }");

        Assert.Equal(new PowerAction(true, new Constant(10), new Constant(83), null), step.Action);
        Assert.Equal(("full", 18_000), (Assert.Single(step.Until).Name, step.Timeout?.Fixed));
    }

    [Fact]
    public void A_constant_power_is_capped_at_the_packs_current() => Assert.Equal(
        new PowerAction(false, new Constant(60), new Constant(55), new Constant(500)),
        Only("{ discharge: { power: 500 W, floor: 55 V }, for: 1 h }").Action);

    [Fact]
    public void A_chamber_is_set_ramped_or_released()
    {
        Assert.Equal("reached", Assert.Single(Only("{ chamber: 45C, timeout: 1 h }").Until).Name);
        Assert.Equal(
            new ChamberAction(new Constant(45), new Constant(0.5), null, 0.05),
            Only("chamber: { temperature: 45 °C, humidity: 50 %, rate: 3 K/min }").Action);
        Assert.Equal(new ChamberAction(null, null, null, null), Only("chamber: room").Action);
        Assert.Equal(
            [new(0, 25, null), new ClimatePoint(3600, 60, null)],
            Assert.IsType<ClimateTableAction>(Only("chamber: { table: [[0 s, 25C], [1 h, 60C]] }").Action).Points);
    }

    [Fact]
    public void A_shaker_gets_its_whole_programme()
    {
        var random = Program<RandomProgram>($"{{ vibrate: {{ axis: Z, {Spectrum}, rms: 10 m/s² }}, for: 1 h }}");
        var shock = Program<ShockProgram>("shock: { axis: X, peak: 500 m/s², pulse_duration: 6 ms, pulses: 3 }");
        var sweep = Only("""
            sweep: { axis: Y, from: 7 Hz, to: 200 Hz, sweep_time: 15 min, sweeps: 12,
                  low_level: 10 m/s², displacement: 0.8 mm, top_level: 80 m/s² }
            """);

        Assert.Equal(10, random.Level, 1e-6);
        Assert.Equal(new ShockProgram("shock", "X", 500, 0.006, 3), shock);
        Assert.Equal(3 * 3600, sweep.Duration?.Fixed);
    }

    [Fact]
    public void The_small_steps_keep_their_values()
    {
        var circuit = Only("{ short: { sample_interval: 1 ms, capture: 2 s }, for: 5 s }");

        Assert.Equal(new ShortAction(0.001, 2), circuit.Action);
        Assert.Equal(new AuxiliaryAction(false), Only("auxiliary: off").Action);
        Assert.Equal(new SetSocAction(new Constant(1)), Only("set_soc: 100 %").Action);
        Assert.Equal(
            new StopAction(new("Hot"), true, Constant.Of(true)), Only("stop: { reason: Hot, unsafe: yes }").Action);
        Assert.Equal("Wait until voltage > 85 V", Only("{ wait: voltage > pack.max_voltage, timeout: 1 h }").Title.En);
    }

    [Fact]
    public void Questions_take_their_kind_from_their_unit_and_may_be_ruled_out()
    {
        var ask = Assert.IsType<AskAction>(Only("""
            ask: { text: 'Weigh {pack.mass}', questions: { ok: Fine, r: { text: R, unit: Ω, rehearsal: 2 kΩ },
                  n: { text: N, when: no } } }
            """).Action);

        Assert.Equal("Weigh 10 kg", ask.Text.En);
        Assert.Equal([QuestionKind.YesNo, QuestionKind.Number], ask.Questions.Select(question => question.Kind));
        Assert.Equal(2000, ask.Questions[1].Rehearsal);
    }

    [Theory]
    [InlineData("charge: 1C", "this 'charge' step has no end; add 'until: CONDITION' or 'for: TIME'")]
    [InlineData("{ discharge: 1C, timeout: 1 h }", "has no end")]
    [InlineData("{ discharge: 1C, until: pack.mass > 99 kg }", "has no end")]
    [InlineData("{ discharge: 1C, until: bms.current > 1 A }", "has no end")]
    [InlineData("wait: flowing", "goes on for ever if its condition never comes true; add 'timeout: TIME'")]
    [InlineData("{ vibrate: { axis: Z, " + Spectrum + " }, until: elapsed > 1 h, timeout: 2 h }", "has no length")]
    [InlineData("{ vibrate: { axis: Z, " + Spectrum + ", rms: 12 m/s² }, for: 1 h }", "comes to 10 m/s² RMS")]
    [InlineData("{ charge: 1C, until: end_voltage > 80 V, timeout: 1 h }", "known only once the step has ended")]
    [InlineData("{ charge: -1 A, for: 1 h }", "write a value above zero")]
    [InlineData("{ charge: bms.current, for: 1 h }", "which this pack's BMS does not report")]
    [InlineData("rest: -1 s", "write a time from zero to ten years")]
    [InlineData("{ rest: 1 h, timeout: 1e20 s }", "write a time from zero to ten years")]
    [InlineData("{ rest: 1 h, scan: 2 s }", "a scan takes from 10 ms to 1 s")]
    [InlineData("{ rest: 1 h, charge: 1 A }", "a step cannot be both")]
    [InlineData("{ rest: 1 h, then: [rest: 1 h] }", "'then' has no meaning for a 'rest' step")]
    [InlineData("title: Nothing", "this step does nothing")]
    [InlineData("{ chamber: { temperature: 25C, humidity: 120 % }, for: 1 h }", "between 0 % and 100 %")]
    [InlineData("chamber: { table: [[1 s, 25C], [1 h, 60C]] }", "does not start at time zero")]
    [InlineData("chamber: { table: [[0 s, 25C], [0 s, 60C]] }", "this row does not fit the table")]
    [InlineData("chamber: { table: [[0 s, 25C], [1 h, [1], 60C]] }", "this row does not fit the table")]
    [InlineData("{ charge: 1 A, for: 1 h, alongside: [{ discharge: 1 A, for: 1 s }] }", "both use the power leads")]
    [InlineData("{ rest: 1 h, widen: { max_volts: 1 V } }", "is not a never-exceed limit")]
    public void A_step_that_cannot_run_as_meant_is_refused(string step, string problem) =>
        Assert.Contains(problem, Written.Steps(step).Error());

    [Theory]
    [InlineData("{ discharge: 1C, until: voltage < 60 V }", "goes on for ever")]
    [InlineData("{ rest: 2 h, timeout: 1 h }", "always gives up")]
    [InlineData("{ chamber: { temperature: 40C, within: 1 K }, for: 1 h }", "'within' does nothing")]
    [InlineData("stop: { reason: Hot, when: bms.current > 1 A }", "always stops the test")]
    public void A_step_that_is_probably_not_what_was_meant_draws_a_warning(string step, string problem) =>
        Assert.Contains(problem, Assert.Single(Written.Steps(step).Warnings()));

    [Fact]
    public void Widening_never_narrows_a_limit()
    {
        var widens = Only("{ rest: 1 h, widen: { max_voltage: 120 V, max_temperature: 30 °C } }").Widens;

        Assert.Equal(KeyValuePair.Create(SafetyLimit.MaxVoltage, 120.0), Assert.Single(widens));
    }

    // Records name steps by these paths.
    [Fact]
    public void Paths_are_made_of_ids_kinds_and_round_numbers()
    {
        var test = Written.Steps(
            "rest: 1 h",
            "{ rest: 1 h, alongside: [auxiliary: on] }",
            "{ id: Loop-A, repeat: 2, until: flowing, steps: [use: parts/pause] }",
            "{ if: flowing, then: [rest: 1 h], else: [rest: 2 h] }",
            "{ if: yes, then: [rest: 1 h] }").Part("parts/pause", "steps: [rest: 1 s]").Test();

        Assert.Equal(
            "rest rest-2 rest-2/alongside rest-2/alongside/auxiliary loop_a loop_a/1 loop_a/1/pause "
            + "loop_a/1/pause/rest loop_a/until-1 loop_a/2 loop_a/2/pause loop_a/2/pause/rest "
            + "if if/decide if/then if/then/rest if/else if/else/rest rest-3",
            string.Join(' ', test.Steps.Skip(1)));
    }

    private static Step Only(string step) => Written.Steps(step).Test().Steps[1];

    private static T Program<T>(string step) => Assert.IsType<T>(Assert.IsType<ShakeAction>(Only(step).Action).Program);
}
