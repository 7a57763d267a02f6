using CsCheck;
using TestBench.Instruments.Scopes;
using TestBench.Instruments.Scpi;

namespace TestBench.Instruments.Tests.Scpi;

public sealed class RepliesTests
{
    [Theory]
    [InlineData("43.50V", 43.5)]
    [InlineData(" -33.3 A", -33.3)]
    [InlineData("1.5kW", 1500.0)]
    [InlineData("+1.23456000E+01", 12.3456)]
    [InlineData("072.10", 72.1)]
    [InlineData("+9.90000000E+37", double.NaN)]
    [InlineData("-9.9E37", double.NaN)]
    [InlineData("1E999", double.NaN)]
    [InlineData("", null)]
    [InlineData("12,3456", null)]
    [InlineData("12.3.4", null)]
    [InlineData("5mV", null)]
    [InlineData("NaN", null)]
    [InlineData("0,\"No error\"", null)]
    [InlineData("١٢", null)]
    public void A_number_is_read_whole_or_not_at_all(string reply, double? number) =>
        Assert.Equal(number, Replies.Number(reply));

    [Theory]
    [InlineData("10.50A", "10.504", true)]
    [InlineData("10.50A", "10.52", false)]
    [InlineData("0.00A", "0.004", false)]
    [InlineData("1", "0.6", false)]
    [InlineData("6", "5", false)]
    [InlineData("20.5", "-20.5", false)]
    [InlineData("9.9E37", "5", false)]
    [InlineData("1", "ON", true)]
    [InlineData("0", "ON", false)]
    [InlineData("AUTO", "OFF", false)]
    [InlineData("VOLTage", "VOLT", true)]
    [InlineData("\"VOLT:AC\"", "\"VOLT\"", false)]
    [InlineData("", "VOLT", false)]
    [InlineData("CHAN", "CHAN1", false)]
    [InlineData("#210(@101,102)", "(@101,102)", true)]
    [InlineData("#16(@101)", "(@101,102)", false)]
    public void A_read_back_agrees_only_with_the_setting(string reply, string expected, bool agrees) =>
        Assert.Equal(agrees, Replies.Agrees(reply, expected, slack: 0));

    [Theory]
    [InlineData(0.00001, 9, "0.00001")]
    [InlineData(150000, 4, "150000")]
    [InlineData(-0.00001, 2, "0")]
    [InlineData(5, 0, "5")]
    public void A_number_is_written_with_no_exponent_or_negative_zero(double value, int decimals, string text) =>
        Assert.Equal(text, Replies.Write(value, decimals));

    [Fact]
    public void What_is_written_reads_back_as_itself_and_not_as_a_setting_one_percent_away()
    {
        var random = new PCG(1, 4);
        for (var round = 0; round < 2000; round++)
        {
            var value = Gen.Double[1, 100_000].Generate(random, null, out _);
            var text = Replies.Write(value, 4);
            Assert.Equal(value, Replies.Number(text) ?? double.NaN, 1e-4);
            Assert.True(Replies.Agrees(FormattableString.Invariant($"{value:E5}"), text, 0));
            Assert.False(Replies.Agrees(FormattableString.Invariant($"{value * 1.01:E5}"), text, 0));
        }
    }

    [Fact]
    public void No_text_crashes_a_parser_or_gives_an_infinite_reading()
    {
        var random = new PCG(1, 8);
        var texts = Gen.String[Gen.Char["0123456789999,,..+-eEVAk #(@\"\n\0µ"], 0, 24];
        for (var round = 0; round < 20_000; round++)
        {
            var text = texts.Generate(random, null, out _);
            Assert.False(double.IsInfinity(Replies.Number(text) ?? 0));
            Assert.DoesNotContain(',', Replies.Field(text, 2) ?? "");
            Assert.True(Replies.Register(text) is null || text.Any(char.IsAsciiDigit));
            Assert.True(Preamble.Parse($"0,0,{text},1,1,0,0,1,0,0") is null or { Points: > 0 });
            Assert.False(Replies.Agrees(text, "ON", 0) && Replies.Agrees(text, "OFF", 0));
            Assert.False(Replies.Agrees(text, "84.25", 0) && Replies.Agrees(text, "10.5", 0));
        }
    }
}
