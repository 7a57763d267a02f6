using TestBench.Simulation;
using TestBench.Verdicts.Results;

#nullable disable

namespace TestBench.Lab.Tests.Runs;

public class InstrumentFailureTests
{
    private const string UsesEverything = """
        steps:
          - { charge: C/2, for: 1 min, on_gap: continue }
          - discharge: 1C
            for: 1 min
            alongside:
              - chamber: { temperature: 30 °C, ramp: 50 s }
          - { shock: { axis: z, peak: 100 m/s², pulse_duration: 6 ms, pulses: 10 } }
          - { chamber: room }
          - short: { sample_interval: 0.1 ms, capture: 100 ms }
            until: pack_interrupted for 10 s
            timeout: 1 min
            widen: { min_voltage: -1 V }
          - rest: 30 s
          - { discharge: 1C, for: 1 min }
        """;

    [Fact]
    public void After_a_failure_at_any_point_no_current_flows_and_what_is_not_confirmed_is_named()
    {
        var random = new Random(5);
        var endings = new HashSet<(Verdict, RunStatus, bool)>();
        for (var draw = 0; draw < 200; draw++)
        {
            var role = FlakyBench.Roles[random.Next(FlakyBench.Roles.Length)];
            var (from, length) = (1 + 260 * random.NextDouble(), new[] { 2, 20, 1e9 }[random.Next(3)]);
            using var trial = Trial.Of(UsesEverything);
            Fail(trial, (failing, _, now) => failing == role && now >= from && now < from + length);
            var wereBothOn = false;
            trial.BeforeWrite = (_, _) =>
                wereBothOn |= trial.Simulated.Truth.IsOn(Output.Charger) && trial.Simulated.Truth.IsOn(Output.Load);

            var outcome = trial.Run().Finished.Outcome;

            // What the bench could not reach is left to its watchdog or the dead-man contactor.
            var (bench, what) = (trial.Simulated, $"{role} from {from:0.0} s for {length} s: {trial.Test.Reason}");
            Assert.True(
                outcome.MayBeLive.Count > 0 || !(bench.Truth.IsAnySourceOn || bench.Truth.IsOn(Output.Shaker)), what);
            bench.Clock.WaitUntil(bench.Clock.Now + TimeSpan.FromSeconds(7), CancellationToken.None);
            Assert.True(
                bench.Truth.Current == 0 && !bench.Truth.IsOn(Output.Charger) && !bench.Truth.IsOn(Output.Load), what);
            Assert.True(outcome.Fault is null && !wereBothOn && trial.Test.Verdict != Verdict.Fail, what);
            Assert.Equal(outcome.MayBeLive.Count == 0, trial.Result.SafeStateConfirmed);
            endings.Add((trial.Test.Verdict, trial.Result.Status, trial.Result.SafeStateConfirmed));
        }

        Assert.Contains((Verdict.Pass, RunStatus.Completed, true), endings);
        Assert.Contains((Verdict.Inconclusive, RunStatus.Interrupted, true), endings);
        Assert.Contains((Verdict.Inconclusive, RunStatus.Interrupted, false), endings);
    }

    [Theory]
    [InlineData("meter")]
    [InlineData("charger")]
    public void A_short_loss_pauses_the_run_and_it_goes_on_by_itself(string role)
    {
        using var trial = Trial.Of(
            "steps: [{ id: up, charge: 10 A, for: 6 min, on_gap: continue }]\nmeasure: { counted: up.charge }");
        Fail(trial, (failing, _, now) => failing == role && now is > 100 and < 160);

        trial.Run().Expect(Verdict.Pass);

        var gap = Assert.Single(trial.Test.Gaps);
        Assert.Contains($"{role} does not answer", gap.Text.En);
        Assert.Contains(gap.Text, trial.Result.Deviations);
        Assert.Equal(3600, trial.Measured("counted"), 20.0);
        using var record = trial.Open();
        Assert.Equal(
            role == "charger" ? 1 : 0,
            record.Events.Count(happened => happened.Text.En.EndsWith("LIVE: charger.", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_load_that_does_not_stop_has_its_contactor_opened_and_is_named()
    {
        using var trial = Trial.Of("steps: [{ discharge: 1C, for: 30 s }, { charge: C/2, for: 30 s }]");
        Fail(trial, (role, call, now) => role == "load" && call == "Stop" && now > 5);
        var hasCharged = false;
        trial.BeforeWrite = (_, _) => hasCharged |= trial.Simulated.Truth.IsOn(Output.Charger);

        trial.Run();

        Assert.False(hasCharged && trial.Finished.Outcome.MayBeLive.Count > 0);
        Assert.Equal(0, trial.Simulated.Truth.Current);
        Assert.Equal(RunStatus.Aborted, trial.Result.Status);
        Assert.Contains("load did not switch off", trial.Test.Reason.En);
    }

    [Fact]
    public void A_setting_that_is_refused_stops_the_test()
    {
        using var trial = Trial.Of("steps: [{ charge: C/2, for: 30 s }]");
        Fail(trial, (role, call, _) => role == "charger" && call == "Start");

        trial.Run().Expect(Verdict.Inconclusive, "charger did not take its command");
    }

    private static void Fail(Trial trial, Func<string, string, double, bool> fails) => trial.AdaptEngine = options =>
        new FlakyBench((role, call) => fails(role, call, options.Clock.Now.TotalSeconds)).Adapt(options);
}
