using TestBench.Core;
using TestBench.Core.Channels;
using TestBench.Core.Diagnostics;
using TestBench.Records.Runs;
using TestBench.Verdicts.Results;

#nullable disable

namespace TestBench.Lab.Tests.Runs;

public class GapTests
{
    private const string WarmStorage = """
        steps:
          - { chamber: 40 °C, for: 6 h }
          - { id: store, rest: 10 h, on_gap: continue }
        measure: { stored: store.duration }
        """;

    [Fact]
    public void A_resume_restores_the_round_the_timer_and_the_charge_counts()
    {
        using var trial = Trial.Of("""
            steps:
              - set_soc: 50 %
              - id: loop
                repeat: 3
                steps:
                  - { id: down, discharge: 10 A, for: 6 min, on_gap: continue }
            measure: { rounds_run: loop.rounds, drawn: sum(loop.down.charge), left: soc }
            """);

        StopAt(trial, TimeSpan.FromMinutes(8)).Resume().Expect(Verdict.Pass);

        Assert.Equal(3, trial.Measured("rounds_run"));
        Assert.Equal(3 * 3600, trial.Measured("drawn"), 15.0);
        Assert.Equal(0.35, trial.Measured("left"), 0.001);
        Assert.Contains("the gap does not count as its time", Assert.Single(trial.Result.Deviations).En);
    }

    [Fact]
    public void By_default_a_step_starts_again_and_a_capacity_measured_in_part_is_not_known()
    {
        using var trial = Trial.Of("""
            steps: [{ id: down, discharge: 1C, until: voltage <= 60 V, timeout: 2 h }]
            criteria: [{ id: enough, require: down.charge >= 9 Ah }]
            """);

        StopAt(trial, TimeSpan.FromMinutes(20)).Resume().Expect(Verdict.Inconclusive, "There is a gap of");

        Assert.Contains("starts again", Assert.Single(trial.Test.Gaps).Text.En);
    }

    [Theory]
    [InlineData(0, 16)]
    [InlineData(3, 21)]
    public void A_storage_goes_on_only_if_its_temperature_has_held(double hoursOff, double hoursInAll)
    {
        using var trial = StopAt(Trial.Of(WarmStorage), TimeSpan.FromHours(11));

        trial.Resume(bench =>
            bench.Clock.WaitUntil(bench.Clock.Now + TimeSpan.FromHours(hoursOff), CancellationToken.None));

        trial.Expect(Verdict.Pass);
        Assert.Equal(10 * 3600, trial.Measured("stored"), 1.0);
        Assert.Equal(hoursInAll, trial.Test.End.TotalHours, 0.1);
    }

    [Fact]
    public void A_pause_switches_the_source_off_holds_the_chamber_and_goes_on_when_told()
    {
        using var trial =
            Trial.Of("steps: [{ chamber: 35 °C, timeout: 1 h }, { discharge: 2 A, for: 1 h, on_gap: continue }]");
        trial.BeforeWrite = (time, _) =>
            (time.TotalMinutes is > 20 and < 21 ? trial.Control.Pause : (Action)trial.Control.Continue)();

        trial.Run().Expect(Verdict.Pass);

        var gap = Assert.Single(trial.Test.Gaps);
        Assert.Equal(60, (gap.End - gap.Start).TotalSeconds, 3.0);
        Assert.All(trial.Samples(Channel.Current, gap.Start, gap.End), current => Assert.Equal(0, current));
        Assert.All(trial.Samples(Channel.Ambient, gap.Start, gap.End), air => Assert.Equal(35, air, 0.1));
    }

    [Fact]
    public void An_interrupted_record_is_judged_as_far_as_it_goes()
    {
        using var trial = StopAt(new Trial("certification"), TimeSpan.FromHours(15));

        Assert.Equal((Verdict.Inconclusive, RunStatus.Interrupted), (trial.Result.Verdict, trial.Result.Status));
        Assert.Equal(Verdict.Pass, trial.Result.Tests[0].Verdict);
        Assert.Contains("did not go on after a gap", trial.Result.Tests[1].Reason.En);
        Assert.All(trial.Result.Tests.Skip(2), test => Assert.False(test.WasRun));
    }

    [Fact]
    public void A_pack_with_another_voltage_is_not_taken_for_the_same()
    {
        using var trial = StopAt(Trial.Of("steps: [{ rest: 1 h }]"), TimeSpan.FromMinutes(10));

        var refusal = Assert.Throws<InputException>(() => trial.Resume(bench => bench.Adopt(83, 25)));

        Assert.Contains("the one in the record was left at", refusal.Message);
        trial.Resume().Expect(Verdict.Pass);
    }

    [Fact]
    public void A_full_disk_stops_the_run_safely()
    {
        using var trial = Trial.Of("steps: [{ charge: 1C, for: 20 min }]");
        trial.BeforeWrite = (time, _) =>
        {
            if (time.TotalSeconds > 60)
            {
                throw new RecordWriteException("the disk is full");
            }
        };

        trial.Run().Expect(Verdict.Inconclusive, "The record ends at run time 0:00:59");

        Assert.Contains("the disk is full", trial.Finished.Outcome.Why.En);
    }

    private static Trial StopAt(Trial trial, TimeSpan at)
    {
        trial.BeforeWrite = (time, _) =>
        {
            if (time >= at)
            {
                trial.Control.Interrupt(new LocalText("Stopped."));
            }
        };
        trial.Run().BeforeWrite = null;
        return trial;
    }
}
