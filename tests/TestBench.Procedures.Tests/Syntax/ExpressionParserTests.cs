namespace TestBench.Procedures.Tests.Syntax;

public class ExpressionParserTests
{
    [Theory]
    [InlineData("2 + 3 * 4", "14")]
    [InlineData("(2 + 3) * 4", "20")]
    [InlineData("10 - 3 - 2", "5")]
    [InlineData("24 / 4 / 2", "3")]
    [InlineData("2 - -3", "5")]
    [InlineData("yes or yes and no", "yes")]
    [InlineData("not no and no", "no")]
    [InlineData("not 1 > 2", "yes")]
    [InlineData("3 = 3", "yes")]
    [InlineData("2 ≤ 3 and 3 ≥ 3 and 2 ≠ 3", "yes")]
    [InlineData("2 × 3 · 4", "24")]
    [InlineData("VOLTAGE > 1 V AND NOT No", "yes")]
    [InlineData("max(1; 2)", "2")]
    public void Operators_bind_as_in_arithmetic_and_logic(string expression, string value) =>
        Assert.Equal(value, Formula.Shown(expression));

    [Fact]
    public void For_times_only_the_condition_beside_it()
    {
        Assert.Equal(1, Formula.Value("voltage > 79 V and voltage > 70 V for 2 s", 72, 72, 80));
        Assert.Equal(0, Formula.Value("(voltage > 79 V and voltage > 70 V) for 2 s", 72, 72, 80));
    }

    [Theory]
    [InlineData("voltage >", 19, "a value is missing here")]
    [InlineData("(voltage + 1 V", 24, "')' is missing; close the bracket")]
    [InlineData("voltage + 1 V)", 23, "this bracket was never opened")]
    [InlineData("1 V < voltage < 2 V", 24, "comparisons cannot be chained; join them with 'and'")]
    [InlineData("voltage > 4 volz", 22, "'volz' in 'voltage > 4 volz' is not a unit")]
    [InlineData("voltage current", 18, "'current' does not continue the expression")]
    [InlineData("flowing && connected", 18, "'&&' is not an operator here; write 'and'")]
    [InlineData("voltage > 1 V || flowing", 24, "'||' is not an operator here; write 'or'")]
    [InlineData("flowing and !connected", 22, "'!' is not an operator here; write 'not'")]
    [InlineData("voltage => 1 V", 18, "'=>' is not an operator here; write '>='")]
    [InlineData("voltage changed by 1 V in 1 s", 26, "'less' is missing; write 'VALUE changed less than")]
    [InlineData("max(1,2)", 14, "the comma in '1,2' could be a decimal comma")]
    [InlineData("1 V + voltag", 16, "'voltag' is not known here; did you mean 'voltage'?")]
    [InlineData("pack.capacty", 10, "'pack' has no 'capacty'; did you mean 'capacity'?")]
    [InlineData("2 * higest(voltage)", 14, "'higest' is not a function; did you mean 'highest'?")]
    public void A_mistake_is_reported_at_its_column(string expression, int column, string message) =>
        Assert.StartsWith($"test.yaml:4:{column}: {message}", Formula.Error(expression));

    [Fact]
    public void The_column_counts_from_inside_the_quotes() =>
        Assert.StartsWith("test.yaml:4:17: 'voltag'", Formula.Error("'1 V + voltag'"));
}
