using TestBench.Verdicts.Results;

#nullable disable

namespace TestBench.Lab.Tests.Runs;

public class ToleratedTimeTests
{
    [Theory]
    [InlineData("criteria", "")]
    [InlineData("criteria", ", optional: yes")]
    [InlineData("criteria", ", while: flowing and elapsed < 30 s")]
    [InlineData("conditions", "")]
    public void A_check_that_was_never_met_does_not_pass(string kind, string keys)
    {
        using var trial = Trial.Of($$"""
            steps:
              - discharge: 1C
                for: 1 min
                {{kind}}: [{ id: high, throughout: voltage >= 90 V, tolerate: 2 min{{keys}} }]
            criteria: [{ id: other, require: yes }]
            """);

        trial.Run().Expect(Verdict.Inconclusive, "never met");
    }

    [Fact]
    public void Holding_while_it_is_not_known_whether_it_applies_is_not_being_met()
    {
        using var trial = Trial.Of("""
            steps:
              - rest: 1 min
                criteria:
                  - { id: early, throughout: elapsed < 5 s, while: 'if(elapsed >= 10 s, yes)', tolerate: 55 s }
            """);

        trial.Run().Expect(Verdict.Inconclusive, "never met");
    }

    [Fact]
    public void A_short_breach_passes_and_is_explained()
    {
        using var trial = Trial.Of("""
            steps: [{ rest: 1 min }, { discharge: 1C, for: 10 s }, { rest: 1 min }]
            criteria: [{ id: quiet, throughout: abs(current) <= 1 A, tolerate: 30 s }]
            """);

        trial.Run().Expect(Verdict.Pass);

        Assert.True(trial.Check("quiet").WasTolerated);
        Assert.Contains("30 s allowed", trial.Check("quiet").Reason.En, StringComparison.Ordinal);
    }

    [Fact]
    public void A_breach_that_another_check_cuts_short_is_not_decided()
    {
        using var trial = Trial.Of("""
            steps:
              - rest: 1 h
                criteria:
                  - { id: quick, throughout: elapsed <= 1 min, tolerate: 5 s, ends_as: late }
                  - { id: slow, throughout: elapsed <= 1 min, tolerate: 50 s }
                  - { id: sound, throughout: elapsed <= 9 min, tolerate: 50 s }
            """);

        trial.Run().Expect(Verdict.Fail);

        Assert.Equal((Verdict.Inconclusive, false), (trial.Check("slow").Verdict, trial.Check("slow").IsDecided));
        Assert.Equal(Verdict.Pass, trial.Check("sound").Verdict);
    }
}
