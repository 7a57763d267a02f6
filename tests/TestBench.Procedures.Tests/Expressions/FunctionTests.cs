using static TestBench.Procedures.Tests.Feed;

namespace TestBench.Procedures.Tests.Expressions;

public class FunctionTests
{
    [Theory]
    [InlineData("abs(70 V - voltage)", 6)]
    [InlineData("min(voltage, 80 V, 75 V)", 75)]
    [InlineData("max(voltage, 75 V)", 76)]
    [InlineData("if(voltage > 80 V, 1, 2)", 2)]
    [InlineData("if(yes, 1, no_such_name)", 1)]
    [InlineData("highest(voltage)", 80)]
    [InlineData("highest(voltage, elapsed > 2 s)", 76)]
    [InlineData("lowest(voltage)", 70)]
    [InlineData("first(voltage)", 70)]
    [InlineData("first(voltage, voltage > 71 V)", 80)]
    [InlineData("last(voltage, voltage < 75 V)", 74)]
    [InlineData("mean(voltage)", 75)]
    [InlineData("mean(voltage, voltage > 75 V)", 78)]
    [InlineData("mean(voltage, 3 s)", 230 / 3.0)]
    [InlineData("integral(voltage)", 300)]
    [InlineData("ever(voltage > 79 V)", 1)]
    [InlineData("ever(voltage > 80 V)", 0)]
    [InlineData("time_while(voltage > 75 V)", 2)]
    [InlineData("voltage > 71 V for 2 s", 1)]
    [InlineData("voltage > 71 V for 3 s", 0)]
    [InlineData("voltage changed less than 3 V in 1 s", 1)]
    [InlineData("voltage changed less than 3 V in 2 s", 0)]
    [InlineData("voltage changed less than 30 V in 9 s", 0)]
    [InlineData("highest(mean(voltage, 2 s))", 77)]
    [InlineData("has(bms.voltage) and has(pack.mass)", 1)]
    [InlineData("has(bms.current) or has(bms.fan) or has(pack.soc_high)", 0)]
    [InlineData("otherwise(pack.soc_high, 90 %)", 0.9)]
    [InlineData("otherwise(pack.mass, 1 kg)", 10)]
    public void Each_function_gives_its_value(string expression, double value) =>
        Assert.Equal(value, Formula.Value(expression, 70, 80, 74, 76), 1e-9);

    [Theory]
    [InlineData("voltage + 1 V", Missing)]
    [InlineData("voltage > 1 V", Missing)]
    [InlineData("voltage != 1 V", Missing)]
    [InlineData("not voltage > 1 V", Missing)]
    [InlineData("max(voltage, 1 V)", Missing)]
    [InlineData("0 * voltage", Missing)]
    [InlineData("if(voltage > 1 V, 1, 1)", Missing)]
    [InlineData("voltage > 1 V and temperature > 1 °C", Missing)]
    [InlineData("voltage > 1 V and temperature < 1 °C", 0)]
    [InlineData("voltage > 1 V or temperature > 1 °C", 1)]
    [InlineData("voltage > 1 V or temperature < 1 °C", Missing)]
    [InlineData("bms.current > 1 A or temperature > 1 °C", 1)]
    [InlineData("bms.current > 1 A and yes", Missing)]
    [InlineData("known(voltage) or connected", 0)]
    [InlineData("otherwise(voltage, 5 V)", 5)]
    [InlineData("highest(voltage)", Missing)]
    [InlineData("ever(voltage > 1 V)", Missing)]
    [InlineData("time_while(voltage > 1 V)", Missing)]
    [InlineData("highest(temperature, no)", Missing)]
    [InlineData("alarm.over_voltage", Missing)]
    [InlineData("1 V / current", Missing)]
    [InlineData("1e200 V * 1e200", Missing)]
    public void What_rests_on_a_missing_value_is_not_known(string expression, double value) =>
        Assert.Equal(value, Formula.Value(expression, Missing));

    [Theory]
    [InlineData(15, 80)]
    [InlineData(16, Missing)]
    public void A_summary_bridges_only_a_short_drop_out(int seconds, double highest) =>
        Assert.Equal(highest, Formula.Value("highest(voltage)", [70, .. Enumerable.Repeat(Missing, seconds), 80]));

    [Fact]
    public void A_missing_value_starts_the_time_of_a_condition_again() =>
        Assert.Equal(0, Formula.Value("voltage > 1 V for 2 s", 72, 72, Missing, 72, 72));

    [Theory]
    [InlineData("abs(1 V, 2 V)", "write abs(VALUE)")]
    [InlineData("max(voltage)", "write highest(VALUE)")]
    [InlineData("max(voltag)", "did you mean 'voltage'?")]
    [InlineData("max(voltage, 1 A)", "not a voltage")]
    [InlineData("sum(voltage)", "write sum(LOOP.VALUE)")]
    [InlineData("ever(voltage)", "not a condition")]
    [InlineData("has(voltag)", "did you mean 'voltage'?")]
    public void A_wrong_call_is_told_its_form(string expression, string mend) =>
        Assert.Contains(mend, Formula.Error(expression));

    [Theory]
    [InlineData("has(pack.max_volatge)", "max_voltage")]
    [InlineData("has(bms.max_cel)", "max_cell")]
    [InlineData("otherwise(pack.max_temprature, 60 °C)", "max_temperature")]
    public void A_slip_in_a_name_that_may_be_absent_draws_a_warning(string expression, string meant) =>
        Assert.EndsWith($"did you mean '{meant}'?", Assert.Single(Formula.In(expression).Warnings()));

    [Fact]
    public void A_name_that_is_merely_absent_draws_none() =>
        Assert.Empty(Formula.In("has(bms.cell_3) or has(bms.fan) or has(pack.min_charge_current)").Warnings());
}
