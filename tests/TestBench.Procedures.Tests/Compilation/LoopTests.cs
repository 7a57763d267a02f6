using TestBench.Procedures.Plans;

namespace TestBench.Procedures.Tests.Compilation;

public class LoopTests
{
    [Fact]
    public void Each_item_has_a_round_with_its_values()
    {
        var test = Written
            .Steps("{ for_each: { p: [{ i: 1C, t: 1 s }, { i: 2 A, t: 5 s }] }, steps: [{ charge: p.i, for: p.t }] }")
            .Test();

        Assert.Equal(
            [(20, 1), (2, 5)],
            test.Steps.Where(step => step.Action is PowerAction)
                .Select(step => (((PowerAction?)step.Action)?.Current.Fixed ?? 0, step.Duration?.Fixed ?? 0)));
    }

    [Fact]
    public void A_temperature_written_with_a_bare_C_is_not_shown_as_a_current() => Assert.Equal(
        "At 45C",
        Written.Steps("{ for_each: { t: [45C] }, steps: [{ title: 'At {t}', chamber: t, for: 1 h }] }")
            .Step("for_each/1/chamber").Title.En);

    [Fact]
    public void Values_are_gathered_from_the_rounds_that_ran()
    {
        var feed = new Feed("""
            steps:
              - id: loop
                repeat: 9
                until: a.v < 71 V
                steps:
                  - { id: a, rest: 1 h, measure: { v: voltage, fall: previous.a.v - v } }
            measure:
              { lo: min(loop.a.v), hi: max(loop.a.v), all: sum(loop.a.v), mid: mean(loop.a.v), n: loop.rounds,
                end: loop.a.v, last_fall: loop.a.fall, most_fall: max(loop.a.fall), start: first(loop.a.v) }
            """).Start("loop");
        foreach (var (round, volts) in new[] { (1, 74), (2, 78), (3, 70) })
        {
            feed.Start($"loop/{round}").Run($"loop/{round}/a", volts).End($"loop/{round}");
        }

        string[] names = ["lo", "hi", "all", "mid", "n", "end", "last_fall", "most_fall", "start"];
        Assert.Equal(
            [70, 78, 222, 74, 3, 70, 8, Feed.Missing, 74], names.Select(feed.End("loop").Finish().Measured));
    }

    [Fact]
    public void An_id_in_both_branches_means_the_one_that_ran()
    {
        var feed = new Feed("""
            steps:
              - if: flowing
                then: [{ id: a, rest: 1 h, until: { full: voltage > 80 V } }]
                else: [{ id: a, rest: 1 h, until: { empty: voltage < 60 V } }]
            criteria: [{ id: c, require: a.ended == full and a.ended != empty }]
            """);

        feed.Start("if", "if/then", "if/then/a").Scan().End("if/then/a", "full").End("if/then").End("if");

        Assert.Equal(Seen.Met, feed.Outcome());
    }

    [Fact]
    public void What_a_step_that_never_ran_would_have_measured_is_not_known()
    {
        var feed = new Feed("""
            steps: [{ if: flowing, then: [{ id: a, rest: 1 h }] }]
            criteria: [{ id: c, require: a.charge < 1 Ah }]
            """);

        Assert.Equal(Seen.Unknown, feed.Start("if").End("if").Finish().Outcome());
    }

    [Theory]
    [InlineData("{ repeat: 1.5, steps: [rest: 1 s] }", "write a whole number")]
    [InlineData("{ repeat: 0, steps: [rest: 1 s] }", "write a value above zero")]
    [InlineData("{ repeat: voltage / 1 V, steps: [rest: 1 s] }", "not known before the run")]
    [InlineData("{ repeat: 2 }", "this loop has no steps")]
    [InlineData("{ repeat: 500, steps: [rest: 1 V] }", "not a time")]
    [InlineData("{ for_each: { t: [] }, steps: [rest: t] }", "a list that is not empty")]
    [InlineData("{ for_each: { face: faces }, steps: [ask: 'Turn to {face}'] }", "'faces' is not known here")]
    [InlineData("{ repeat: 2, until: { a: flowing }, steps: [rest: 1 s] }", "a loop's 'until' is one condition")]
    [InlineData("{ if: bms.current > 1 A, then: [rest: 1 s] }", "this choice needs 'bms.current'")]
    public void A_loop_or_choice_that_cannot_be_written_out_is_refused(string step, string problem) =>
        Assert.Contains(problem, Written.Steps(step).Error());

    [Fact]
    public void A_check_on_the_round_before_the_first_is_told_to_wait_a_round()
    {
        const string Check = "{ id: c, require: elapsed <= previous.a.elapsed }";
        var written = Written.Steps($"{{ repeat: 2, steps: [{{ id: a, rest: 1 h, criteria: [{Check}] }}] }}");

        Assert.EndsWith("apply it only when 'round > 1'", Assert.Single(written.Warnings()));
    }
}
