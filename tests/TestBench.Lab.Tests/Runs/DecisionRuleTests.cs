using TestBench.Records.Runs;
using TestBench.Verdicts.Results;

#nullable disable

namespace TestBench.Lab.Tests.Runs;

public class DecisionRuleTests
{
    // The simulated rig's probes are good to 0.05 K, and its pack rests at 25 °C.
    [Theory]
    [InlineData("25.1 °C", Verdict.Pass, Verdict.Pass)]
    [InlineData("25.02 °C", Verdict.Pass, Verdict.Inconclusive)]
    [InlineData("24.98 °C", Verdict.Fail, Verdict.Inconclusive)]
    [InlineData("24.9 °C", Verdict.Fail, Verdict.Fail)]
    public void A_guard_band_leaves_a_result_near_its_limit_open(string limit, Verdict simple, Verdict guarded)
    {
        var procedure = $"steps: [{{ rest: 1 min }}]\ncriteria: [{{ id: cool, throughout: temperature <= {limit} }}]";
        using var plain = Trial.Of(procedure);
        using var banded = Trial.Of(procedure);
        banded.Request = banded.Request with { DecisionRule = DecisionRule.GuardBand };

        plain.Run().Expect(simple);
        banded.Run().Expect(guarded, guarded == Verdict.Inconclusive ? "Too close to its limit" : "");
    }

    [Fact]
    public void A_sound_pack_passes_a_fault_test_under_a_guard_band()
    {
        using var trial =
            Trial.Of("tests: [preconditioning, short-circuit, overcharge, overdischarge, over-temperature]");
        trial.Request = trial.Request with { DecisionRule = DecisionRule.GuardBand };

        Assert.All(trial.Run().Result.Tests, test => Assert.True(test.Verdict == Verdict.Pass, test.Reason.En));
    }
}
