using TestBench.Core;
using TestBench.Records.Runs;
using TestBench.Verdicts.Results;

#nullable disable

namespace TestBench.Lab.Tests.Runs;

public class RandomInterruptionTests
{
    private const int PointsInEach = 25;

    /// <summary>Eight runs, each broken off at 25 points: 200 in all.</summary>
    [Theory]
    [InlineData("preconditioning", null, 1)]
    [InlineData("preconditioning", "unstable-capacity", 2)]
    [InlineData("overcharge", null, 3)]
    [InlineData("overcharge", "late-overvoltage-trip", 4)]
    [InlineData("short-circuit", null, 5)]
    [InlineData("tests: [drop, mechanical-shock]", null, 6)]
    [InlineData("tests: [vibration, standard-cycle]", "silent-under-vibration", 7)]
    [InlineData("thermal-cycle", null, 8)]
    public void A_resumed_run_verifies_and_has_its_verdict_or_names_the_gap(string subject, string fault, int seed)
    {
        var (writes, eventsAt) = (0, new List<int>());
        using var undisturbed = Make(subject, fault);
        undisturbed.BeforeWrite = (_, happened) =>
        {
            eventsAt.AddRange(happened is null ? [] : [writes]);
            writes++;
        };
        undisturbed.Run();
        var random = new Random(seed);
        var sameVerdicts = 0;
        for (var point = 0; point < PointsInEach; point++)
        {
            // Half the points lie at the edges of steps, where there is most to get wrong.
            var at = random.Next(2) == 0
                ? random.Next(writes)
                : eventsAt[random.Next(eventsAt.Count)] + random.Next(-2, 3);
            var dies = random.Next(2) == 0;
            using var trial = Interrupt(Make(subject, fault), Math.Clamp(at, 0, writes - 12), dies);
            Assert.Equal(RunStatus.Interrupted, trial.Result.Status);
            trial.ExpectOutputsOff();

            trial.BeforeWrite = null;
            trial.Resume().Open().Dispose();

            Assert.Null(trial.Finished.Outcome.Fault);
            Assert.Equal(RunStatus.Completed, trial.Result.Status);
            foreach (var (test, expected) in trial.Result.Tests.Zip(undisturbed.Result.Tests))
            {
                Assert.True(
                    test.Verdict == expected.Verdict
                        || (test.Verdict == Verdict.Inconclusive && test.Reason.En.Contains("a gap of")),
                    $"{(dies ? "Killed" : "Stopped")} at write {at}: {test.Verdict}. {test.Reason} "
                        + $"{string.Join(" ", test.Gaps.Select(gap => gap.Text))}");
            }

            sameVerdicts += trial.Result.Verdict == undisturbed.Result.Verdict ? 1 : 0;
        }

        Assert.InRange(sameVerdicts, PointsInEach * 3 / 4, PointsInEach);
    }

    private static Trial Make(string subject, string fault) =>
        (subject.Contains(':') ? Trial.Of(subject) : new Trial(subject))
        .Faults(fault is null ? [] : [fault])
        .Shortened()
        .Set("thermal.dwell", "1 h")
        .Set("thermal.rest_after", "1 min")
        .Set("vibration.sweeps", "2");

    /// <param name="dies">Nothing more reaches the record, as when the process is killed.</param>
    private static Trial Interrupt(Trial trial, int at, bool dies)
    {
        var writes = 0;
        trial.BeforeWrite = (_, _) =>
        {
            if (writes++ >= at)
            {
                trial.Control.Interrupt(dies ? throw new RecordWriteException("killed") : new LocalText("Stopped."));
            }
        };
        return trial.Run();
    }
}
