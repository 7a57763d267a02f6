namespace TestBench.Procedures.Tests.Expressions;

public class DimensionTests
{
    [Theory]
    [InlineData("voltage * 2 A", "144 W")]
    [InlineData("pack.capacity / 10 A", "2 h")]
    [InlineData("1 V / 10 A", "100 mΩ")]
    [InlineData("36 V / voltage", "50 %")]
    [InlineData("120 % * pack.max_voltage", "102 V")]
    [InlineData("100 V + 1 %", "101 V")]
    [InlineData("voltage - 50 %", "36 V")]
    [InlineData("50 % + 5 %", "55 %")]
    [InlineData("temperature + 5 K", "30 °C")]
    [InlineData("temperature - 20 °C", "5 K")]
    [InlineData("2 K/A * 3 A + temperature", "31 °C")]
    [InlineData("voltage > 0 and 0 < voltage", "yes")]
    [InlineData("pack.vehicle == motorcycle", "yes")]
    public void A_result_has_the_dimension_of_its_parts(string expression, string value) =>
        Assert.Equal(value, Formula.Shown(expression));

    [Theory]
    [InlineData("voltage + 1 A", "'1 A' is a current, not a voltage")]
    [InlineData("voltage > 45 °C", "'45 °C' is a temperature, not a voltage")]
    [InlineData("temperature > 0", "'0' has no unit")]
    [InlineData("temperature - ambient < 2 °C", "not a temperature difference; write it like '2 K'")]
    [InlineData("temperature + 5 °C", "a temperature cannot be added here")]
    [InlineData("temperature + 1 %", "is a percentage, not a temperature difference")]
    [InlineData("2 * temperature", "cannot be multiplied or divided")]
    [InlineData("voltage and flowing", "'voltage' is a voltage, not a condition")]
    [InlineData("flowing + 1", "takes quantities, not a condition")]
    [InlineData("flowing > connected", "a condition has no order")]
    [InlineData("flowing for 3 V", "not a time")]
    [InlineData("flowing for elapsed", "this time is not known before the run")]
    [InlineData("flowing for -1 s", "this time is below zero")]
    [InlineData("flow == connected", "write one of: idle, starting")]
    [InlineData("bms", "'bms' is not a single value")]
    public void What_does_not_fit_is_refused(string expression, string problem) =>
        Assert.Contains(problem, Formula.Error(expression));

    [Fact]
    public void A_large_bare_number_beside_a_ratio_draws_a_warning()
    {
        Assert.Contains("this means 8000 %", Assert.Single(Formula.In("voltage / 80 V >= 80").Warnings()));
        Assert.Empty(Formula.In("voltage / 80 V <= 1.05").Warnings());
    }

    [Fact]
    public void A_reading_equals_the_limit_that_it_was_rounded_from()
    {
        Assert.Equal(1, Formula.Value("voltage <= 4.3 V and voltage >= 4.3 V and voltage == 4.3 V", 4.3));
        Assert.Equal(0, Formula.Value("voltage < 4.3 V or voltage > 4.3 V", 4.3));
    }
}
