using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Core.Packs;

namespace TestBench.Core.Tests.Packs;

public class PackConsistencyTests
{
    private const string Sound = """
        title: Small
        chemistry: lfp
        cells_in_series: 4
        capacity: 20 Ah
        nominal_voltage: 12.8 V
        cycling: { charge_voltage: 14.2 V, charge_current: C/2, end_current: C/20, empty_voltage: 11.2 V }
        limits:
          max_cell_voltage: 3.65 V
          min_cell_voltage: 2.5 V
          max_temperature: 55 °C
          reaction_time: 1 s
          max_charge_current: 1C
          max_discharge_current: 3C
        never_exceed: { max_cell_voltage: 3.9 V }
        bms: { dbc: small.dbc, bitrate: 250000, period: 1 s, voltage: Volts }
        """;

    [Fact]
    public void A_sound_pack_draws_nothing() => Assert.Empty(Read(Sound));

    [Theory]
    [InlineData("3.65 V", "4.25 V", ":8:21: this is 4.25 V a cell, and a cell of this chemistry takes 1.8 V to 4")]
    [InlineData("3.65 V", "36.5 V", "36.5 V a cell")]
    [InlineData("max_cell_voltage: 3.65 V", "max_voltage: 146 V", "36.5 V a cell")]
    [InlineData("2.5 V", "0.25 V", "250 mV a cell")]
    [InlineData("3.9 V", "39 V", "39 V a cell")]
    [InlineData("55 °C", "550 °C", "no cell may run above 90 °C")]
    [InlineData("55 °C", "131 °F", "write a temperature in °C")]
    [InlineData("reaction_time: 1 s", "reaction_time: 100 min", "warning: the fault tests would let")]
    [InlineData("C/2,", "2C,", "charge_current is above max_charge_current")]
    [InlineData("14.2 V", "15 V", "charge_voltage is above the upper voltage limit")]
    [InlineData("250000", "250", "write it in bit/s")]
    [InlineData("title: Small", "title: { en: Small, in: Kecil }", "did you mean 'id'?")]
    public void A_slip_is_found(string right, string wrong, string message) => Assert.Contains(
        message,
        Assert.Single(Read(Sound.Replace(right, wrong, StringComparison.Ordinal))).ToString(),
        StringComparison.Ordinal);

    [Fact]
    public void A_charge_voltage_is_bounded_more_tightly_than_a_protection_limit()
    {
        var yaml = Sound.Replace("14.2 V", "15.8 V", StringComparison.Ordinal)
            .Replace("3.65 V", "4 V", StringComparison.Ordinal);

        Assert.Contains("3.95 V a cell", Assert.Single(Read(yaml)).ToString(), StringComparison.Ordinal);
    }

    private static DiagnosticList Read(string yaml)
    {
        var diagnostics = new DiagnosticList();
        DocumentReader.Read<Pack>(SourceFile.FromText("p.yaml", yaml), diagnostics);
        return diagnostics;
    }
}
