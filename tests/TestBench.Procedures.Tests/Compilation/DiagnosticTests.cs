namespace TestBench.Procedures.Tests.Compilation;

public class DiagnosticTests
{
    [Fact]
    public void All_mistakes_are_reported_at_once()
    {
        var errors = new Written("""
            titel: Many
            steps:
              - rest: 5 V
              - charge: 3 V
              - use: nowhere
              - { repeat: 3, steps: [{ wait: voltag > 1 V, timeout: 1 h }] }
            measure: { x: current + 1 V }
            criteria:
              - { id: c, when: flowin, throughout: voltage > 1 A, tolerate: 3 }
            """).Errors();

        Assert.Equal(
            ["1:1", "3:11", "4:13", "4:5", "5:10", "6:34", "7:25", "9:20", "9:50", "9:65"],
            errors.Select(error => string.Join(':', error.Split(':')[1..3])));
    }

    [Theory]
    [InlineData("chrage: 1C, until: { up: flowing }, timeout: 1 h")]
    [InlineData("charge: { curent: 1C }, until: { up: flowing }, timeout: 1 h")]
    [InlineData("charge: 1 V, until: { up: flowing }, timeout: 1 h")]
    [InlineData("charge: 1C, untill: { up: flowing }, timeout: 1 h")]
    [InlineData("charge: 1C, until: { up: flowin }, timeout: 1 h")]
    [InlineData("charge: 1C, until: { up: [flowing] }, timeout: 1 h")]
    [InlineData("charge: { current: 1C, end_current: 1 V }, timeout: 1 h")]
    [InlineData("use: nowhere")]
    public void A_faulty_step_causes_no_further_errors(string keys) => new Written($$"""
        steps:
          - { id: a, {{keys}}, measure: { v: trip_voltage }, criteria: [{ id: own, require: ended == up }] }
        criteria: [{ id: c, require: a.ended == up and a.v > 1 V and a.trip_current > 1 A }]
        """).Error();

    [Theory]
    [InlineData("require: ended == done", "write one of: up")]
    [InlineData("require: ended == pack_interrupted", "write one of: up")]
    [InlineData("when: ended == up, throughout: voltage < 80 V", "known only once the step has ended")]
    [InlineData("throughout: voltage < 80 V for 5 s", "this is always broken")]
    [InlineData("throughout: voltage < 80 V, tolerate: 1e20 s", "from zero to ten years")]
    [InlineData("require: flowing, tolerate: 1 s", "'tolerate' goes with 'throughout'")]
    [InlineData("title: Nothing", "needs either 'require' or 'throughout'")]
    public void A_check_that_could_not_give_its_verdict_is_refused(string keys, string problem) =>
        Assert.Contains(problem, Charge(keys).Error());

    [Theory]
    [InlineData("require: bms.current > 1 A", "needs 'bms.current', which this pack's BMS does not report")]
    [InlineData("require: 1 A > pack.passive_protection.rating", "which the pack file does not declare")]
    [InlineData("when: bms.current > 1 A, require: flowing", "can never be evaluated")]
    [InlineData("throughout: flowing, while: has(bms.fan)", "never applies, so the test cannot pass")]
    public void A_check_that_can_never_be_evaluated_draws_a_warning_and_stays(string keys, string problem)
    {
        var written = Charge(keys);

        Assert.Contains(problem, Assert.Single(written.Warnings()));
        Assert.Contains(written.Test().Checks, check => check.Id == "c");
    }

    [Fact]
    public void A_procedure_without_criteria_draws_a_warning() =>
        Assert.Contains("no criteria of its own", Assert.Single(new Written("steps: [rest: 1 h]").Warnings()));

    private static Written Charge(string keys) =>
        Written.Steps($"{{ charge: 1C, until: {{ up: flowing }}, timeout: 1 h, criteria: [{{ id: c, {keys} }}] }}");
}
