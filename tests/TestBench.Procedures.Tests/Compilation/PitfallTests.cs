namespace TestBench.Procedures.Tests.Compilation;

/// <summary>What is valid, but would pass a pack that its author meant to fail.</summary>
public class PitfallTests
{
    [Theory]
    [InlineData("discharge", "throughout: current <= 50 A", "negative in a discharge")]
    [InlineData("discharge", "throughout: 50 A > current", "negative in a discharge")]
    [InlineData("discharge", "require: highest(power) <= 1 kW", "negative in a discharge")]
    [InlineData("discharge", "throughout: abs(current) <= 50 A", null)]
    [InlineData("discharge", "throughout: current >= -50 A", null)]
    [InlineData("charge", "throughout: current <= 50 A", null)]
    [InlineData("charge", "throughout: voltage > 60 V, tolerate: 1 min", "cannot be broken")]
    [InlineData("charge", "throughout: voltage > 60 V, tolerate: 59 s", null)]
    public void A_criterion_that_cannot_fail_draws_a_warning(string step, string keys, string? warning) => Expect(
        warning, Written.Steps($"{{ {step}: 1C, for: 1 min, criteria: [{{ id: c, {keys} }}] }}"));

    [Theory]
    [InlineData("", "loop.a.end_voltage", "last round only")]
    [InlineData("", "last(loop.a.end_voltage)", null)]
    [InlineData("", "min(loop.a.end_voltage)", null)]
    [InlineData("until: a.end_voltage < 70 V,", "loop.a.end_voltage", null)]
    public void Reading_only_the_last_round_must_be_meant(string until, string value, string? warning) => Expect(
        warning,
        new Written($$"""
            steps: [{ id: loop, repeat: 3, {{until}} steps: [{ id: a, rest: 1 h }] }]
            criteria: [{ id: c, require: {{value}} > 60 V }]
            """));

    [Theory]
    [InlineData("{pulse_curent}", "did you mean 'pulse_current'?")]
    [InlineData("{pack.capacty}", "did you mean 'capacity'?")]
    [InlineData("{pulse_current}", null)]
    [InlineData("{appendix}", null)]
    public void A_misspelt_name_in_a_title_draws_a_warning(string title, string? warning) => Expect(
        warning, Written.Steps($"{{ let: {{ pulse_current: 2 A }}, title: 'At {title}', rest: 1 h }}"));

    private static void Expect(string? warning, Written written)
    {
        if (warning is null)
        {
            Assert.Empty(written.Warnings());
        }
        else
        {
            Assert.Contains(warning, Assert.Single(written.Warnings()), StringComparison.Ordinal);
        }
    }
}
