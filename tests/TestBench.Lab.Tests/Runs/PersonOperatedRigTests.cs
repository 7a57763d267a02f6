using TestBench.Core.Channels;
using TestBench.Simulation;
using TestBench.Verdicts.Results;

#nullable disable

namespace TestBench.Lab.Tests.Runs;

public class PersonOperatedRigTests
{
    private const string UsesEverything = """
        steps:
          - { id: up, charge: 10 A, for: 3 min }
          - { id: down, discharge: 20 A, for: 3 min }
          - { chamber: { temperature: 36 °C }, until: ambient >= 35 °C, timeout: 1 h }
          - { id: shocks, shock: { axis: z, peak: 100 m/s², pulse_duration: 6 ms, pulses: 3 } }
          - { chamber: room }
        measure: { charged: up.charge, discharged: down.charge, given: shocks.pulses }
        """;

    [Fact]
    public void A_run_passes_counts_no_time_spent_waiting_and_ends_with_the_safe_state_confirmed()
    {
        using var trial = Run(UsesEverything, new ScriptedPerson());

        trial.Expect(Verdict.Pass);
        Assert.Empty(trial.Finished.Outcome.MayBeLive);
        Assert.True(trial.Result.SafeStateConfirmed);
        Assert.Equal(10 * 180, Math.Abs(trial.Measured("charged")), 30.0);
        Assert.Equal(20 * 180, Math.Abs(trial.Measured("discharged")), 60.0);
        Assert.Equal(3, trial.Measured("given"));
    }

    [Fact]
    public void A_chamber_that_nobody_switches_off_is_named()
    {
        using var trial = Run(UsesEverything, new ScriptedPerson { Ignores = "Switch the chamber off" });

        Assert.Equal(["chamber"], trial.Finished.Outcome.MayBeLive);
        Assert.False(trial.Result.SafeStateConfirmed);
    }

    [Theory]
    [InlineData(0.5, null)]
    [InlineData(1.5, null)]
    [InlineData(1.5, "Set the TORKEL")]
    public void A_wrong_current_stops_the_test(double factor, string unconfirmed)
    {
        var person = new ScriptedPerson { CurrentFactor = factor, LeavesUnconfirmed = unconfirmed };

        using var trial = Run("steps: [{ discharge: 10 A, for: 10 min }]", person);

        Assert.Equal(Verdict.Inconclusive, trial.Test.Verdict);
        Assert.Contains("where 10 A was asked for", trial.Test.Reason.En);
        Assert.Equal(0, trial.Simulated.Truth.Current);
    }

    [Fact]
    public void The_contactor_stops_the_current_of_a_charger_that_is_left_on()
    {
        using var trial = Run(
            "steps: [{ charge: 10 A, for: 1 min }, { id: after, rest: 2 min }]",
            new ScriptedPerson { Ignores = "Switch the charger off" });

        Assert.True(trial.Simulated.Truth.IsOn(Output.Charger));
        Assert.All(trial.Samples(Channel.Current, trial.Test.Steps[^1]), current => Assert.Equal(0, current, 0.1));
        Assert.Equal(Verdict.Pass, trial.Test.Verdict);
    }

    [Fact]
    public void The_next_step_does_not_get_the_current_of_the_last()
    {
        using var trial = Run(
            "steps: [{ charge: 10 A, for: 1 min }, { charge: 2 A, for: 1 min }]", new ScriptedPerson());

        Assert.Equal(2, trial.Samples(Channel.Current, trial.Test.Steps[^1]).Max(), 0.1);
        Assert.Equal(Verdict.Pass, trial.Test.Verdict);
    }

    [Fact]
    public void After_a_resume_the_person_is_told_to_bring_back_a_chamber_that_was_left_hot()
    {
        using var trial = Trial.Of("steps: [{ chamber: { temperature: 45 °C }, for: 30 min }]");
        trial.AdaptEngine = new ScriptedPerson { Ignores = "Switch the chamber off" }.Adapt;
        trial.BeforeWrite = (time, _) =>
        {
            if (time > TimeSpan.FromMinutes(20))
            {
                trial.Control.Interrupt(new("Stopped."));
            }
        };
        Assert.Equal(["chamber"], trial.Run().Finished.Outcome.MayBeLive);
        (trial.AdaptEngine, trial.BeforeWrite) = (new ScriptedPerson().Adapt, null);

        trial.Resume().Expect(Verdict.Pass);

        var gap = Assert.Single(trial.Test.Gaps);
        Assert.Equal(25, trial.Samples(Channel.Ambient, gap.Start, gap.End)[^1], 1.0);
    }

    private static Trial Run(string procedure, ScriptedPerson person)
    {
        var trial = Trial.Of(procedure);
        trial.AdaptEngine = person.Adapt;
        trial.BeforeWrite = (time, _) => Assert.True(time < TimeSpan.FromHours(2), "The run waits for ever.");
        return trial.Run();
    }
}
