namespace TestBench.Procedures.Tests.Expressions;

public class NameTests
{
    [Theory]
    [InlineData("{ rest: 1 h, measure: { voltage: highest(voltage) }, criteria: [{ id: c, require: voltage < 9 V }] }")]
    [InlineData("{ ask: { text: t, questions: { flowing: q } }, criteria: [{ id: c, require: flowing }] }")]
    [InlineData("{ charge: 1 A, for: 1 h, let: { trip_voltage: 1 V }, measure: { x: trip_voltage } }")]
    public void A_name_with_two_meanings_is_refused_where_it_is_used(string step) =>
        Assert.Contains("could be what the bench reads", Written.Steps(step).Error());

    [Fact]
    public void A_measurement_may_be_reported_under_the_name_of_what_it_measures() => Assert.Empty(Written
        .Steps("{ charge: 1 A, for: 1 h, measure: { charge: charge }, criteria: [{ id: c, require: charge > 0 }] }")
        .Warnings());

    [Theory]
    [InlineData("let: { voltage: 1 V }\nsteps: [rest: 1 h]", "something that the bench reads")]
    [InlineData("steps: [{ id: bms, rest: 1 h }]", "something that the bench reads")]
    [InlineData("parameters: { t: 1 h }\nlet: { t: 2 h }\nsteps: [rest: t]", "'t' is defined twice here")]
    [InlineData("steps: [{ id: a, rest: 1 h }, { id: A, rest: 1 h }]", "two steps here are called 'a'")]
    [InlineData("steps: [{ id: 2nd, rest: 1 h }]", "cannot be a name")]
    [InlineData("let: { a: a + 1 h }\nsteps: [rest: a]", "'a' is defined by itself")]
    [InlineData("let: { a: b, b: a }\nsteps: [rest: a]", "is defined by itself")]
    [InlineData("let: { a: b, b: a }\nsteps: [{ for_each: { t: a }, steps: [rest: t] }]", "is defined by itself")]
    [InlineData("let: { a: [1 h] }\nsteps: [rest: a]", "'a' is a list; go through it with 'for_each'")]
    [InlineData("let: { rest-time: 1 h }\nsteps: [rest: rest-time]", "write 'rest_time'")]
    [InlineData("steps: [rest: later.elapsed, { id: later, rest: 1 h }]", "write the id of an earlier step")]
    [InlineData("steps: [{ id: a, rest: 1 h }, rest: a.shut_off_time]", "'a' has no 'shut_off_time'")]
    [InlineData("steps: [rest: time_while(flowing)]", "this looks back over a step, and none runs here")]
    public void A_name_that_would_be_misread_is_refused(string yaml, string problem) =>
        Assert.Contains(problem, new Written(yaml).Error());

    [Fact]
    public void A_measurement_that_hides_a_parameter_draws_a_warning()
    {
        var written = new Written("""
            parameters: { least: 70 V }
            steps: [rest: 1 h]
            measure: { least: lowest(voltage) }
            criteria: [{ id: c, require: least >= least }]
            """);

        Assert.Contains("'least' hides the parameter", Assert.Single(written.Warnings()));
    }

    [Fact]
    public void A_step_may_read_itself_by_its_id()
    {
        var feed = new Feed("""
            steps:
              - id: a
                rest: 1 h
                until: a.elapsed >= 2 s
                measure: { top: highest(voltage) }
                criteria: [{ id: c, require: a.top == 80 V and a.ended == elapsed }]
            """);

        Assert.Equal(Seen.Met, feed.Run("a", 80, 70).Outcome());
        Assert.Equal(1, feed.Tracker.Value(feed["a"].Until[0].Condition));
    }

    [Fact]
    public void A_name_is_worked_out_in_the_step_that_uses_it()
    {
        var feed = new Feed("""
            let: { top: highest(voltage) }
            steps:
              - { id: a, rest: 1 h, measure: { x: top } }
              - { id: b, rest: 1 h, measure: { y: top } }
            """).Run("a", 80).Run("b", 70);

        Assert.Equal((80, 70), (feed.Measured("x"), feed.Measured("y")));
    }

    [Fact]
    public void A_step_called_like_a_reading_is_meant_only_before_a_dot()
    {
        var feed = new Feed("""
            steps: [{ id: voltage, rest: 1 h }]
            measure: { x: voltage.elapsed, y: voltage }
            """).Run("voltage", 70, 71).Finish();

        Assert.Equal((2, 71), (feed.Measured("x"), feed.Measured("y")));
    }

    [Fact]
    public void A_used_file_sees_only_its_parameters() => Assert.StartsWith(
        "part.yaml:1:15: 't' is not known here",
        new Written("let: { t: 1 h }\nsteps: [use: part]").Part("part", "steps: [rest: t]").Error());
}
