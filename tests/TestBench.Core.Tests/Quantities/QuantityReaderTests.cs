using System.Globalization;
using CsCheck;
using TestBench.Core.Quantities;
using static TestBench.Core.Quantities.QuantityKind;

namespace TestBench.Core.Tests.Quantities;

public class QuantityReaderTests
{
    private const double ThirtyAmpereHours = 30 * 3600;

    [Theory]
    [InlineData("4,2 V", Voltage, 4.2)]
    [InlineData("4.200v", Voltage, 4.2)]
    [InlineData("0,125 V", Voltage, 0.125)]
    [InlineData("30 mv", Voltage, 0.03)]
    [InlineData("1.5e3\u00A0V", Voltage, 1500)]
    [InlineData("45C", Temperature, 45)]
    [InlineData("45 °C", Temperature, 45)]
    [InlineData("45ºC", Temperature, 45)]
    [InlineData("45 oC", Temperature, 45)]
    [InlineData("\u221240 degC", Temperature, -40)]
    [InlineData("-40C", Temperature, -40)]
    [InlineData("5C", Current, 150)]
    [InlineData("C/3", Current, 10)]
    [InlineData("1/3C", Current, 10)]
    [InlineData("⅓C", Current, 10)]
    [InlineData("2C/3", Current, 20)]
    [InlineData("100 mohm", Resistance, 0.1)]
    [InlineData("100 mOHM", Resistance, 0.1)]
    [InlineData("100 m\u03A9", Resistance, 0.1)]
    [InlineData("100 m\u2126", Resistance, 0.1)]
    [InlineData("100 Mohm", Resistance, 1e8)]
    [InlineData("1,5 jam", QuantityKind.Time, 5400)]
    [InlineData("1 h 30 min", QuantityKind.Time, 5400)]
    [InlineData("1h30min15s", QuantityKind.Time, 5415)]
    [InlineData("1 Jam 30 Menit", QuantityKind.Time, 5400)]
    [InlineData("30 MIN", QuantityKind.Time, 1800)]
    [InlineData("2500 mah", Charge, 9000)]
    [InlineData("2 KWH", Energy, 7.2e6)]
    [InlineData("50%", Percent, 0.5)]
    [InlineData("3 K/min", TemperatureRate, 0.05)]
    [InlineData("2 gn", Acceleration, 19.6133)]
    public void AQuantityIsReadAsPeopleTypeIt(string text, QuantityKind kind, double expected)
    {
        foreach (var culture in new[] { "en-US", "id-ID", "de-DE" })
        {
            using var scope = new CultureScope(culture);
            Assert.Equal(expected, Parse(text, kind), 1e-9);
        }
    }

    [Theory]
    [InlineData("1,000 V", Voltage, "write '1.000' or '1000'")]
    [InlineData("1.000,5 V", Voltage, "no thousands separators")]
    [InlineData("1 000 V", Voltage, "no thousands separators")]
    [InlineData("50", Percent, "has no unit")]
    [InlineData("30 m", QuantityKind.Time, "is a length, not a time")]
    [InlineData("1 h 30", QuantityKind.Time, "write one value")]
    [InlineData("30 min 1 h", QuantityKind.Time, "write one value")]
    [InlineData("2 °C", TemperatureDifference, "such as '2 K'")]
    [InlineData("2C", TemperatureDifference, "could be a C-rate or a temperature")]
    [InlineData("C/3", Temperature, "is a current, not a temperature")]
    [InlineData("C/0", Current, "divides by zero")]
    [InlineData("100 MOHM", Resistance, "m is milli and M is mega")]
    [InlineData("30 MV", Voltage, "m is milli and M is mega")]
    [InlineData("1 Mwatt", Power, "m is milli and M is mega")]
    [InlineData("1 mohm/V", ResistancePerVolt, "is not a unit")]
    [InlineData("50 g", Acceleration, "write 'gn' for an acceleration")]
    [InlineData("5 minuts", QuantityKind.Time, "did you mean 'minute")]
    [InlineData("1e308 kV", Voltage, "too large")]
    [InlineData("1e308C", Current, "too large")]
    [InlineData("NaN V", Voltage, "is not a number")]
    public void WhatCouldBeMisreadIsRefusedWithItsCause(string text, QuantityKind kind, string cause) =>
        Assert.Contains(
            cause, Assert.Throws<QuantityException>(() => Parse(text, kind)).Message, StringComparison.Ordinal);

    [Fact]
    public void ACRateNeedsACapacity() =>
        Assert.Throws<QuantityException>(() => QuantityReader.Parse("1C", Dimension.Of(Current)));

    [Fact]
    public void ADecimalCommaGivesTheSameValueOrARefusal() => Seeded.Check(
        Gen.Select(Gen.Int[0, 2000], Gen.Char['0', '9'].Array[1, 4]),
        2000,
        number =>
        {
            var (whole, decimals) = (number.Item1, new string(number.Item2));
            if (whole is > 0 and < 1000 && decimals.Length == 3)
            {
                Assert.Throws<QuantityException>(() => Parse($"{whole},{decimals} V", Voltage));
                return;
            }

            var expected = double.Parse($"{whole}.{decimals}", CultureInfo.InvariantCulture);
            Assert.Equal(expected, Parse($"{whole},{decimals} V", Voltage));
        });

    [Fact]
    public void DamagedTextGivesAFiniteValueOrARefusal()
    {
        var part = Gen.OneOf(
            "1", "0", "000", "9e307", "e", ".", ",", "-", "+", " ", "/", "C", "⅓", "°", "k", "M", "m", "V", "h", "min",
            "%", "(", "\u0663", "\uD800");
        Seeded.Check(Gen.Select(part.Array[0, 6], Gen.Enum<QuantityKind>()), 20_000, input =>
        {
            var error = Record.Exception(
                () => Assert.True(double.IsFinite(Parse(string.Concat(input.Item1), input.Item2))));
            Assert.True(error is null or QuantityException, error?.ToString());
        });
    }

    private static double Parse(string text, QuantityKind kind) =>
        QuantityReader.Parse(text, Dimension.Of(kind), ThirtyAmpereHours);
}
