using TestBench.Core.Quantities;

namespace TestBench.Core.Tests.Quantities;

public class QuantityTests
{
    public static TheoryData<QuantityKind> Kinds => [.. Enum.GetValues<QuantityKind>()];

    [Theory]
    [InlineData(99.194, QuantityKind.Voltage, "99.19 V", "99,19 V")]
    [InlineData(0.0305, QuantityKind.Voltage, "30.5 mV", "30,5 mV")]
    [InlineData(5400, QuantityKind.Time, "1.5 h", "1,5 h")]
    [InlineData(-1e-9, QuantityKind.Temperature, "0 °C", "0 °C")]
    [InlineData(double.NaN, QuantityKind.Current, "—", "—")]
    public void AQuantityIsShownInTheLanguageAskedForWhateverTheLocale(
        double value, QuantityKind kind, string english, string indonesian)
    {
        using var scope = new CultureScope("de-DE");

        Assert.Equal(new LocalText(english, indonesian), new Quantity(value, kind).ToText());
    }

    [Theory]
    [InlineData(101.003, 101, "101.003 V")]
    [InlineData(1000.2, 1000, "1000.2 V")]
    [InlineData(99.194, 101, "99.19 V")]
    [InlineData(100.123456, 100.123456, "100.12 V")]
    public void AValueBesideItsLimitHasTheDigitsThatTellThemApart(double value, double limit, string shown) =>
        Assert.Equal(
            shown,
            new Quantity(value, QuantityKind.Voltage).ToTextBeside(new Quantity(limit, QuantityKind.Voltage)).En);

    [Theory]
    [MemberData(nameof(Kinds))]
    public void WhatIsShownCanBeTypedBackIn(QuantityKind kind)
    {
        var dimension = Dimension.Of(kind);
        var example = QuantityReader.Parse(DisplayUnits.Example(dimension), dimension);

        var again = QuantityReader.Parse(new Quantity(example, kind).ToString(), dimension);

        Assert.Equal(example, again, example * 1e-9);
    }

    [Fact]
    public void DimensionsMultiplyAndDivide()
    {
        var (volts, amperes) = (Dimension.Of(QuantityKind.Voltage), Dimension.Of(QuantityKind.Current));

        Assert.True((volts * amperes).Is(QuantityKind.Power));
        Assert.True((volts / amperes).Is(QuantityKind.Resistance));
        Assert.False(Dimension.Of(QuantityKind.Temperature).Is(QuantityKind.TemperatureDifference));
    }
}
