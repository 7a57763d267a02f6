using TestBench.Core.Diagnostics;
using TestBench.Core.Roles;
using TestBench.Records.Runs;
using TestBench.Simulation;
using TestBench.Verdicts.Results;

#nullable disable

namespace TestBench.Lab.Tests.Runs;

/// <summary>The moments around a run, and in its gaps, at which an output could be left on or come on.</summary>
public class LeftOnTests
{
    private const string Charge = "steps: [{ charge: 10 A, for: 5 min }]";

    [Theory]
    [InlineData("meter", false)]
    [InlineData("load", true)]
    public void A_refusal_says_whether_the_bench_was_left_safe(string silent, bool isUnsafe)
    {
        using var trial = Trial.Of(Charge);
        trial.AdaptEngine = new FlakyBench((role, _) => role == silent).Adapt;

        var refusal = Assert.Throws<InputException>(trial.Run);

        Assert.Contains("does not answer", refusal.Diagnostics[0].ToString());
        Assert.Equal(isUnsafe, refusal.IsUnsafe);
        Assert.Equal(isUnsafe, refusal.Message.Contains("may be LIVE: load", StringComparison.Ordinal));
    }

    [Fact]
    public void A_stop_during_the_first_look_is_not_blamed_on_an_instrument()
    {
        using var trial = Trial.Of(Charge);
        trial.AdaptEngine = options =>
        {
            options.Control.Interrupt(new("Stopped."));
            return new FlakyBench((role, _) => role == "meter").Adapt(options);
        };

        Assert.Contains("stopped before the bench had seen", Assert.Throws<InputException>(trial.Run).Message);
    }

    [Fact]
    public void A_pause_that_comes_as_a_gap_is_ending_keeps_the_source_off()
    {
        using var trial = Trial.Of(Charge);
        var wasOnWhilePaused = false;
        trial.BeforeWrite = (time, _) =>
        {
            var seconds = time.TotalSeconds;
            wasOnWhilePaused |= seconds is > 15 and < 40 && trial.Simulated.Truth.IsOn(Output.Charger);
            SetPaused(trial, seconds is (>= 10 and < 20) or (>= 21 and < 40));
        };

        trial.Run().Expect(Verdict.Pass);

        Assert.False(wasOnWhilePaused);
    }

    [Fact]
    public void A_paused_run_does_not_heat_for_ever_without_its_probe()
    {
        using var trial = Trial.Of("steps: [{ chamber: { temperature: 40 °C }, for: 1 h }]");
        trial.AdaptEngine = options => options with
        {
            Bench = options.Bench with
            {
                Meters = [new LosingProbe(options.Bench.Meters[0], () => trial.Control.IsPaused)],
            },
        };
        trial.BeforeWrite = (time, _) => SetPaused(trial, time.TotalMinutes is > 1 and < 30);

        trial.Run();

        Assert.Equal(RunStatus.Interrupted, trial.Result.Status);
        Assert.Contains("no reading of the pack temperature", trial.Finished.Outcome.Why.En);
    }

    [Fact]
    public void A_shaker_that_does_not_stop_ends_the_run()
    {
        using var trial = Trial.Of("""
            steps:
              - vibrate: { axis: z, spectrum: [[5 Hz, 1 (m/s²)²/Hz], [200 Hz, 1 (m/s²)²/Hz]] }
                for: 1 min
              - rest: 10 min
            """);
        trial.AdaptEngine = new FlakyBench((role, call) => role == "shaker" && call == "Stop").Adapt;

        trial.Run();

        Assert.Equal(RunStatus.Aborted, trial.Result.Status);
        Assert.Contains("shaker did not switch off", trial.Finished.Outcome.Why.En);
    }

    [Fact]
    public void A_run_that_crossed_a_limit_is_not_resumed_even_if_its_end_was_never_written()
    {
        using var trial = Trial.Of(Charge);
        trial.BeforeWrite = (time, happened) =>
        {
            trial.Simulated.SetEmergencyStop(time.TotalSeconds > 10 && happened is null);
            if (happened?.Kind is EventKind.StepEnded or EventKind.RunEnded)
            {
                throw new IOException("The process dies here.");
            }
        };

        trial.Run();

        Assert.Equal(RunStatus.Aborted, trial.Result.Status);
        Assert.Contains("was aborted", Assert.Throws<InputException>(() => trial.Resume()).Message);
    }

    private static void SetPaused(Trial trial, bool isPaused) =>
        (isPaused ? trial.Control.Pause : (Action)trial.Control.Continue)();

    private sealed class LosingProbe(IMeter inner, Func<bool> isLost) : IMeter
    {
        public string Name => inner.Name;

        public MeterChannels Provides => inner.Provides;

        public MeterReading Read() => isLost() ? inner.Read() with { PackTemperature = double.NaN } : inner.Read();
    }
}
