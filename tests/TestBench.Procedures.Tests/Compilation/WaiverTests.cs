namespace TestBench.Procedures.Tests.Compilation;

public class WaiverTests
{
    private const string Rules = "criteria: [{ id: bms-rule, throughout: voltage < 80 V, optional: yes }]";

    [Theory]
    [InlineData("bms-rule")]
    [InlineData("BMS-*")]
    public void A_rule_is_suspended_only_while_the_step_runs(string waived)
    {
        var feed = new Feed(Written.Steps($"{{ id: a, rest: 1 h, waive: [{waived}] }}", "rest: 1 h").Rules(Rules));

        Assert.Equal(Seen.Met, feed.Run("a", 90).Start("rest").Volts(70).Outcome("bms-rule"));
        Assert.Equal(Seen.Broken, feed.Volts(90).Outcome("bms-rule"));
    }

    [Fact]
    public void A_pattern_leaves_the_procedures_own_checks_alone()
    {
        var feed = new Feed(new Written("""
            steps:
              - id: a
                rest: 1 h
                waive: [bms-*]
                criteria: [{ id: bms-acts, when: has(bms.closed), require: voltage < 80 V }]
            criteria: [{ id: bms-holds, throughout: voltage < 80 V, optional: yes }]
            """).Rules(Rules)).Run("a", 90);

        Assert.Equal((Seen.Broken, Seen.Broken), (feed.Outcome("bms-acts"), feed.Outcome("bms-holds")));
    }

    [Fact]
    public void A_step_may_put_a_check_of_its_own_in_the_place_of_a_rule()
    {
        const string Own = "{ id: bms-rule, throughout: voltage < 85 V }";
        var written = Written.Steps($"{{ id: a, rest: 1 h, waive: [bms-rule], criteria: [{Own}] }}");
        var checks = new Feed(written.Rules(Rules)).Run("a", 90).Tracker.Checks;

        Assert.Equal("a", Assert.Single(checks, check => check.Strict.IsBroken).Check.Step.Path);
    }

    [Fact]
    public void A_waiver_in_an_inner_step_does_not_swallow_what_is_required_of_it_outside()
    {
        var feed = new Feed("""
            steps: [{ id: a, rest: 1 h, waive: [c] }]
            criteria: [{ id: c, when: a.elapsed > 0 s, require: a.end_voltage < 80 V }]
            """);

        Assert.Equal(Seen.Broken, feed.Run("a", 90).Finish().Outcome());
    }

    [Fact]
    public void A_check_of_a_used_file_that_is_waived_is_left_out_and_listed()
    {
        var test = Written.Steps("{ use: part, waive: [c] }")
            .Part("part", "steps: [{ rest: 1 h, criteria: [{ id: c, require: voltage < 80 V }] }]")
            .Test();

        Assert.Equal("z", Assert.Single(test.Checks).Id);
        Assert.Equal(["c"], test.LeftOut);
    }

    [Fact]
    public void A_used_file_cannot_waive_what_its_caller_asks_of_it()
    {
        var written = Written.Steps("{ use: part, criteria: [{ id: c, require: voltage < 80 V }] }")
            .Part("part", "steps: [rest: 1 h]\nwaive: [c]");

        Assert.Equal(Seen.Broken, new Feed(written).Start("part").Run("part/rest", 90).End("part").Outcome());
    }

    [Fact]
    public void A_check_of_the_procedure_takes_the_place_of_the_rule_with_its_id()
    {
        var written = new Written("steps: [rest: 1 h]\ncriteria: [{ id: bms-rule, throughout: voltage < 95 V }]");

        Assert.Equal(Seen.Met, new Feed(written.Rules(Rules)).Run("rest", 90).Outcome("bms-rule"));
    }

    [Fact]
    public void Waiving_what_does_not_exist_draws_a_warning() => Assert.EndsWith(
        "no check is called 'bms-rul'; did you mean 'bms-rule'?",
        Assert.Single(Written.Steps("{ rest: 1 h, waive: [bms-rul] }").Rules(Rules).Warnings()));
}
