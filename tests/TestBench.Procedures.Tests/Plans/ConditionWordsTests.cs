using TestBench.Procedures.Plans;

namespace TestBench.Procedures.Tests.Plans;

public class ConditionWordsTests
{
    [Theory]
    [InlineData("voltage >= pack.max_voltage + 20 %", "the voltage is at least 102 V")]
    [InlineData("pack_interrupted for 10 s", "the pack has cut the current for 10 s")]
    [InlineData("abs(ambient - 30 °C) <= 2 K", "the air is within 2 K of 30 °C")]
    [InlineData(
        "elapsed >= 1 h and (flowing or soc < 5 %)",
        "1 h has passed and (current flows or the state of charge is below 5 %)")]
    [InlineData("voltage changed less than 1 V in 1 h", "the voltage has changed less than 1 V in 1 h")]
    [InlineData("flowing and voltage * 2 > 1 V", null)]
    public void A_condition_is_put_in_words_whole_or_not_at_all(string condition, string? words)
    {
        var step = Written.Steps($"{{ wait: {condition}, timeout: 9 h }}").Step("wait");

        Assert.Equal(words, new ConditionWords(step).Of(step.Until[0].Condition));
    }
}
