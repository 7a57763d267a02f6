using TestBench.Procedures.Plans;

namespace TestBench.Procedures.Tests.Plans;

public class ForecastTests
{
    [Theory]
    [InlineData("{ repeat: 3, steps: [rest: 1 h] }", 3)]
    [InlineData("{ discharge: C/4, until: voltage < 60 V, timeout: 9 h }", 2)]
    [InlineData("{ charge: C/4, until: soc >= 75 %, timeout: 9 h }", 1)]
    [InlineData("{ wait: flowing, timeout: 9 h, expect: 4 h }", 4)]
    [InlineData("{ if: flowing, then: [stop: Bad], else: [rest: 1 h] }", 1)]
    [InlineData("{ if: flowing, then: [rest: 2 h, stop: { reason: Bad, when: flowing }] }", 2)]
    [InlineData("{ charge: 1e-300 A, until: voltage > 80 V }", 876_000)]
    public void A_run_is_estimated_for_a_sound_pack_that_is_half_full(string step, double hours) =>
        Assert.Equal(hours, new Forecast(Written.Steps(step).Run()).Duration.TotalHours, 1e-6);
}
