using TestBench.Core.Diagnostics;
using TestBench.Lab.Tests.Runs;

namespace TestBench.Lab.Tests.BmsChecks;

/// <summary>The forms of the procedure language that only these checks rest on.</summary>
public sealed class LanguageTests
{
    [Fact]
    public void A_ratio_can_be_a_plain_number_and_a_value_can_be_known_only_under_a_condition()
    {
        using var trial = Trial.Of("""
            let: { start: 35 °C, target: start - 10 K }
            steps:
              - { title: "At {target}", rest: 1 s }
            measure:
              ratio: number(3 A / 2 A)
              cold: if(temperature < start, 3 A)
              hot: if(temperature > start, 3 A)
            """).Run();

        Assert.Equal("1.5", trial.Test.Measurements[0].Shown.En);
        Assert.Equal((3, double.NaN), (trial.Measured("cold"), trial.Measured("hot")));
        Assert.Equal("At 25 °C", trial.Test.Steps[0].Title.En);
    }

    [Fact]
    public void A_value_with_a_unit_is_no_number()
    {
        using var trial = Trial.Of("{ steps: [{ rest: 1 s }], measure: { wrong: number(3 A) } }");

        var refusal = Assert.Throws<InputException>(trial.Run);

        Assert.Contains("current", refusal.Diagnostics[0].Problem, StringComparison.Ordinal);
    }
}
