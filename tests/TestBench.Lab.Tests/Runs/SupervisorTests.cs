using TestBench.Core;
using TestBench.Core.Channels;
using TestBench.Core.Diagnostics;
using TestBench.Core.Files;
using TestBench.Core.Roles;
using TestBench.Core.Time;
using TestBench.Records.Runs;
using TestBench.Simulation;
using TestBench.Verdicts.Results;

#nullable disable

namespace TestBench.Lab.Tests.Runs;

public class SupervisorTests
{
    private const string Unprotected = "contactor: { fitted: no }";

    [Theory]
    [InlineData("{ charge: { current: 1C, voltage: 100 V }, for: 5 h }", "pack voltage was 90.1")]
    [InlineData(
        "{ charge: { current: 1C, voltage: 100 V }, for: 5 h, widen: { max_voltage: 100 V } }",
        "cell voltage was 4.59")]
    [InlineData("{ discharge: 1C, for: 5 h, widen: { min_cell_voltage: 0 V } }", "pack voltage was 43.")]
    [InlineData("{ discharge: 1C, for: 5 h, widen: { min_voltage: 0 V } }", "cell voltage was 1.8")]
    [InlineData("{ chamber: 90 °C, for: 9 h }", "pack temperature was 70")]
    [InlineData("{ chamber: -40 °C, for: 9 h }", "pack temperature was -20")]
    [InlineData("{ discharge: { power: 9 kW, current: 9C }, for: 1 min }", "discharge current was")]
    public void A_never_exceed_limit_ends_the_run_within_a_scan(string step, string reason)
    {
        using var trial = Trial.Of($"steps: [{step}]\nwaive: [bms-*]").Behaving(Unprotected).Run();
        using var record = trial.Open();

        trial.Expect(Verdict.Inconclusive, reason);
        Assert.Equal(RunStatus.Aborted, trial.Result.Status);
        var crossed = Assert.Single(record.Events, happened => happened.Kind == EventKind.LimitCrossed);
        Assert.Equal(record.RowCount, crossed.Row);
        Assert.True(trial.Result.SafeStateConfirmed);
    }

    [Fact]
    public void No_step_can_widen_a_limit_of_the_rig()
    {
        using var trial = Trial.Of("steps: [{ chamber: 90 °C, for: 9 h, widen: { max_temperature: 100 °C } }]");
        trial.AdaptEngine = options => options with
        {
            Rig = options.Rig with { Limits = new RigLimits { MaxTemperature = 80 } },
        };

        trial.Run().Expect(Verdict.Inconclusive, "beyond the rig's limit of 80 °C");
    }

    [Fact]
    public void A_wider_limit_outlasts_its_step_only_while_no_current_flows()
    {
        const string Heat =
            "{ chamber: 85 °C, for: 5 h, widen: { max_temperature: 90 °C } }, { chamber: room, for: 10 min }";
        using var resting = Trial.Of($"steps: [{Heat}, {{ rest: 1 h }}]").Behaving(Unprotected).Run();
        using var charging = Trial.Of($"steps: [{Heat}, {{ charge: 1 A, for: 1 h }}]").Behaving(Unprotected).Run();

        resting.Expect(Verdict.Pass);
        charging.Expect(Verdict.Inconclusive, "never-exceed limit of 70 °C");
    }

    [Fact]
    public void A_temperature_that_runs_away_ends_the_run()
    {
        using var trial = Trial.Of("steps: [{ charge: 1C, for: 20 min }]\nwaive: [bms-*]");
        trial.AdaptEngine = options => WithMeter(options, (reading, seconds) =>
            reading with { PackTemperature = 25 + Math.Max(seconds - 300, 0) / 4 });

        trial.Run().Expect(Verdict.Inconclusive, "rise of pack temperature");

        Assert.InRange(trial.Test.End.TotalSeconds, 300, 330);
    }

    [Fact]
    public void A_current_that_nobody_asked_for_ends_the_run()
    {
        using var trial = Trial.Of("steps: [{ rest: 20 min }]");
        trial.AdaptEngine = options =>
            WithMeter(options, (reading, seconds) => reading with { Current = seconds > 60 ? -2 : 0 });

        trial.Run().Expect(Verdict.Inconclusive, "-2 A flowed while no current was asked for");
    }

    [Theory]
    [InlineData("{ charge: 1C, for: 20 min }")]
    [InlineData("{ chamber: 50 °C, for: 20 min }")]
    public void Nothing_is_charged_or_heated_with_an_open_probe(string step)
    {
        using var trial = Trial.Of($"steps: [{step}]");
        trial.AdaptEngine = options => WithMeter(options, (reading, seconds) =>
            seconds > 60 ? reading with { PackTemperature = double.NaN } : reading);

        trial.Run().Expect(Verdict.Inconclusive, "no reading of the pack temperature");

        Assert.InRange(trial.Test.End.TotalSeconds, 60, 75);
    }

    [Fact]
    public void A_silent_bms_ends_a_current_but_not_a_rest()
    {
        const string Silent = "telemetry: { upsets: [{ effect: silent, colder_than: 20 °C }] }";
        using var trial = Trial.Of(
            "steps: [{ chamber: 10 °C, for: 2 h }, { discharge: 1C, for: 1 min }]\nwaive: [bms-*]").Behaving(Silent);

        trial.Run().Expect(Verdict.Inconclusive, "without them the bench lets no current flow");

        Assert.All(trial.Samples(Channel.Current, TimeSpan.Zero, trial.Test.End), current => Assert.Equal(0, current));
    }

    [Fact]
    public void The_emergency_stop_ends_the_run_for_good()
    {
        using var trial = Trial.Of("steps: [{ charge: 1C, for: 20 min }]");
        trial.BeforeWrite = (time, _) => trial.Simulated.SetEmergencyStop(time.TotalSeconds > 60);

        trial.Run().Expect(Verdict.Inconclusive, "emergency stop");

        Assert.Contains("was aborted", Assert.Throws<InputException>(() => trial.Resume()).Message);
    }

    [Theory]
    [InlineData("stop: { reason: It smokes, unsafe: yes }", false, RunStatus.Aborted)]
    [InlineData("rest: 1 min", true, RunStatus.Aborted)]
    [InlineData("stop: It is too cold", false, RunStatus.Interrupted)]
    public void A_crash_does_not_reopen_a_run_that_was_ended_for_good(string step, bool isAborted, RunStatus status)
    {
        using var trial = Trial.Of("tests: [first, second]");
        trial.Files.With(FileKind.Procedure, "first", $"steps: [{{ rest: 5 s }}, {{ {step} }}]");
        trial.Files.With(FileKind.Procedure, "second", "steps: [{ charge: 1C, for: 1 min }]");
        var hasEnded = false;
        trial.BeforeWrite = (time, happened) =>
        {
            if (isAborted && time.TotalSeconds > 20)
            {
                trial.Control.Abort(new("Aborted by the operator."));
            }

            hasEnded = hasEnded ? throw new RecordWriteException("no power") : happened?.Kind == EventKind.TestEnded;
        };

        Assert.Equal(status, trial.Run().Result.Status);

        trial.BeforeWrite = null;
        Assert.Equal(status == RunStatus.Aborted, Record.Exception(() => trial.Resume()) is InputException);
    }

    [Fact]
    public void The_shorting_switch_stays_open_unless_the_operator_says_yes()
    {
        using var trial = new Trial("short-circuit") { Person = new Refuser() };
        var hasClosed = false;
        trial.BeforeWrite = (_, _) => hasClosed |= trial.Simulated.Truth.IsOn(Output.ShortSwitch);

        trial.Run().Expect(Verdict.Inconclusive, "did not confirm");

        Assert.False(hasClosed);
    }

    [Fact]
    public void A_current_beyond_a_never_exceed_limit_is_refused_before_the_run()
    {
        using var trial = Trial.Of("steps: [{ charge: 5C, for: 1 s }]");

        Assert.Contains("widen: { max_charge_current", Assert.Throws<InputException>(trial.Run).Message);
    }

    [Fact]
    public void A_pack_whose_voltage_does_not_fit_its_file_is_refused()
    {
        using var trial = Trial.Of("steps: [{ charge: 1C, for: 1 s }]");
        trial.AdaptEngine = options => WithMeter(options, (reading, _) => reading with { Voltage = 36 });

        Assert.Contains(
            "measures 36 V, and this pack should have 43.2 V to 90.1 V",
            Assert.Throws<InputException>(trial.Run).Message);
    }

    [Fact]
    public void A_bms_that_was_never_heard_is_refused_and_not_failed()
    {
        using var trial = Trial.Of("steps: [{ rest: 1 min }]")
            .Behaving("telemetry: { upsets: [{ effect: silent, colder_than: 30 °C }] }");

        Assert.Contains("the BMS does not report", Assert.Throws<InputException>(trial.Run).Message);
    }

    [Fact]
    public void An_error_of_the_program_itself_leaves_the_bench_safe()
    {
        using var trial = Trial.Of("steps: [{ charge: 1C, for: 20 min }]");
        trial.BeforeWrite = (time, happened) =>
        {
            if (time.TotalSeconds > 60 && happened is null)
            {
                throw new InvalidOperationException("a bug");
            }
        };

        trial.Run().ExpectOutputsOff();

        Assert.Equal("a bug", trial.Finished.Outcome.Fault.Message);
        Assert.Equal((Verdict.Inconclusive, RunStatus.Interrupted), (trial.Result.Verdict, trial.Result.Status));
    }

    [Fact]
    public void An_abort_keeps_a_breach_that_was_proven_before_it()
    {
        using var trial = new Trial("standard-cycle").Faults("voltage-gain-error");
        trial.BeforeWrite = (time, _) =>
        {
            if (time > TimeSpan.FromMinutes(70))
            {
                trial.Control.Abort(new LocalText("Aborted."));
            }
        };

        trial.Run().Expect(Verdict.Fail, "pack voltage differs");

        Assert.Equal(RunStatus.Aborted, trial.Result.Status);
    }

    private static Engine.EngineOptions WithMeter(
        Engine.EngineOptions options, Func<MeterReading, double, MeterReading> change) =>
        options with
        {
            Bench = options.Bench with
            {
                Meters = [new ChangedMeter(options.Bench.Meters[0], options.Clock, change)],
            },
        };

    private sealed class ChangedMeter(IMeter inner, IClock clock, Func<MeterReading, double, MeterReading> change)
        : IMeter
    {
        public string Name => inner.Name;

        public MeterChannels Provides => inner.Provides;

        public MeterReading Read() => change(inner.Read(), clock.Now.TotalSeconds);
    }

    private sealed class Refuser : IOperator
    {
        public void Ask(Prompt prompt) =>
            prompt.TryAnswer(new Reply("tester", [.. prompt.Questions.Select(question => new Answer(question.Id, 0))]));
    }
}
