using TestBench.Bms.Mapping;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;

namespace TestBench.Bms.Tests.Mapping;

public sealed class SignalMapTests
{
    private const string Can = "dbc: sample\n";

    private readonly DiagnosticList diagnostics = [];

    [Fact]
    public void The_layout_says_what_is_mapped()
    {
        var protocol = SampleBms.Protocol(SampleBms.CanMap + "\nextras: { Heat Sink: Heat, state: State }");

        Assert.Equal(BmsTransport.Can, protocol.Transport);
        Assert.True(protocol.Layout is { HasVoltage: true, HasCurrent: true, HasSoc: true, HasContactor: true });
        Assert.True(protocol.Layout is { HasBalancing: true, Cells: 4, Temperatures: 1 });
        Assert.Equal(BmsAlarms.OverVoltage | BmsAlarms.OverCurrent, protocol.Layout.Alarms);
        Assert.Equal(
            [new("heat_sink", QuantityKind.Temperature), new("state", QuantityKind.Number)], protocol.Layout.Extras);
    }

    [Fact]
    public void A_pack_with_no_telemetry_reports_nothing()
    {
        var protocol = SampleBms.Load(null, "", diagnostics);

        Assert.Same(BmsLayout.Nothing, protocol?.Layout);
        Assert.Equal(BmsTransport.None, protocol?.Transport);
    }

    [Theory]
    [InlineData("dbc: simple\nsoc: Soc", "pack.yaml:9:8: there is no dbc file 'simple'")]
    [InlineData("soc: Soc", "needs either 'dbc' or 'lines'")]
    [InlineData("dbc: sample", "'bms' maps no value")]
    [InlineData(Can + "baud: 9600\nsoc: Soc", "'baud' has no effect on a BMS that speaks CAN")]
    [InlineData(Can + "soc: Sock", "pack.yaml:10:8: sample.dbc has no signal 'Sock'; did you mean 'Soc'?")]
    [InlineData(Can + "cells: Cell2..Cell5", "has no signal 'Cell5'; it has Cell1 to Cell4")]
    [InlineData(Can + "soc: Pak.Soc", "has no message 'Pak'; did you mean 'Pack'?")]
    [InlineData(Can + "voltage: Voltage", "write one of: Pack.Voltage, Broadcast.Voltage")]
    [InlineData(Can + "current: Current", "the sign of the BMS's current is not given")]
    [InlineData(Can + "voltage: Current", "'A' is not the unit of a voltage")]
    [InlineData(Can + "soc: State", "the unit of State is not known")]
    [InlineData(Can + "voltage: Cell1..Cell2", "this names 2 values where one is needed")]
    [InlineData(Can + "cells: Cell1..Cell3", "3 cell voltages are named, and the pack has 4 cells in series")]
    [InlineData(Can + "cells: [Cell1..Cell3, Cell3]", "Cell3 is named twice")]
    [InlineData(Can + "cells: Cell1..Ok4", "is not a series")]
    [InlineData(Can + "cells: Cell1..Cell99999", "is not a series of up to 2000 names")]
    [InlineData(Can + "cells: { signal: Cell1..Cell4, valid: Ok1..Ok3 }", "there are 3 flags for 4 values")]
    [InlineData(Can + "cells: { signal: Cell1..Cell4, valid: Ok1 }", "the flag for Cell3 is not in the same frame")]
    [InlineData(Can + "cells: Cell1..Cell4\nbalancing: Bleeding", "1 balancing flags for 4 cell voltages")]
    [InlineData(Can + "soc: { signal: Soc, not_available: 256 }", "Soc has 8 bits and cannot hold 256")]
    [InlineData(Can + "soc: { signal: Soc, bit: 1 }", "'bit' has no effect on a measured value")]
    [InlineData(Can + "soc: { signal: Soc, index: CellId, index_values: 0 }", "CellId is not in Pack")]
    [InlineData(Can + "contactor: { signal: State, true_when: Drve }", "did you mean 'Drive'?")]
    [InlineData(Can + "contactor: { signal: State, bit: 8 }", "State has no bit 8; write 0 to 7")]
    [InlineData(Can + "contactor: { signal: State, true_when: 1, false_when: Drive }", "is in both")]
    [InlineData(Can + "extras: { max_cell: Cell1 }", "'max_cell' cannot be the name of an extra")]
    [InlineData(Can + "soc: Soc\nsend: { frame: 30#00, every: 1 s }", "'30#00' is not a CAN frame")]
    [InlineData(
        Can + "soc: Soc\nsend: { message: Request, every: 1 s, signals: { Limit: 200 } }", "Limit cannot hold 200")]
    [InlineData(
        Can + "soc: Soc\nsend: { message: Request, every: 1 s, signals: { Soc: 1 } }", "Request has no signal 'Soc'")]
    [InlineData(
        Can + "soc: Soc\nsend: { message: Cells, every: 1 s, signals: { Cell1: 1, Cell3: 1 } }", "another multiplexer")]
    [InlineData("lines: delimited\nsoc: s", "the fields of the delimited line have no names")]
    [InlineData("lines: { format: delimited, fields: [v, i] }\nsoc: s", "'fields' has no 's'")]
    [InlineData("lines: { format: delimited, fields: v, separator: . }\ncontactor: v", "cannot separate numbers")]
    [InlineData("lines: key_value\nvoltage: V", "the unit of V is not known")]
    [InlineData(
        "lines: key_value\ncontactor: { signal: s, true_when: RUN }", "only some of the words of 's' are known")]
    [InlineData("lines: json\ncontactor: [a, a.b]", "'a.b' cannot be a key of the line")]
    public void A_mistake_in_the_map_is_refused_with_its_place_and_its_mend(string bms, string message)
    {
        Assert.Null(SampleBms.Load(bms, SampleBms.Dbc, diagnostics));
        Assert.Contains(message, Assert.Single(diagnostics).ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_flaw_in_the_DBC_is_told_only_when_it_concerns_the_map()
    {
        var dbc = SampleBms.Dbc.Replace("Soc : 32|8@1+", "Soc : 32|8@", StringComparison.Ordinal);

        Assert.NotNull(SampleBms.Load(Can + "temperatures: Heat", dbc, diagnostics));
        Assert.Empty(diagnostics);
        Assert.Null(SampleBms.Load(Can + "soc: Soc", dbc, diagnostics));
        Assert.Equal(["sample.dbc:4:2", "pack.yaml:10:8"], diagnostics.Select(one => one.Place.ToString()));
    }

    [Fact]
    public void A_message_that_comes_too_seldom_for_the_period_is_warned_of()
    {
        SampleBms.Load(Can + "soc: Soc", SampleBms.Dbc + "\nBA_ \"GenMsgCycleTime\" BO_ 256 7500;", diagnostics);

        Assert.Equal("write 'period: 7.5 s'", Assert.Single(diagnostics).Mend);
    }

    [Theory]
    [InlineData("c8..c11", "c8 c9 c10 c11")]
    [InlineData("Cell09..Cell11", "Cell09 Cell10 Cell11")]
    [InlineData("M2.T1_ok .. T2_ok", "M2.T1_ok M2.T2_ok")]
    [InlineData("S1_C1..S1_C2", "S1_C1 S1_C2")]
    [InlineData("Mod1.V..Mod2.V", "Mod1.V Mod2.V")]
    [InlineData("cells.0..cells.1", "cells.0 cells.1")]
    [InlineData("t1…3", "t1 t2 t3")]
    [InlineData("10..8", "10 9 8")]
    public void A_series_is_written_out(string series, string names) =>
        Assert.Equal(names, string.Join(' ', NameSeries.Expand(new Scalar(series, new("x")), diagnostics)));

    [Theory]
    [InlineData("mV", 3700, 3.7)]
    [InlineData("10 mA", 150, 1.5)]
    [InlineData("%", 80, 0.8)]
    [InlineData("Deg C", 25, 25)]
    [InlineData("Â°C", 25, 25)]
    [InlineData("0.1 K", 2981.5, 25)]
    [InlineData("°F", 77, 25)]
    [InlineData("mAh", 1000, 3600)]
    public void Units_are_read_as_makers_write_them(string text, double sent, double expected)
    {
        var unit = SignalUnit.Read(text, QuantityKind.Temperature);

        Assert.Equal(expected, sent * unit?.Size + unit?.Zero ?? double.NaN, 9);
    }

    [Fact]
    public void A_damaged_map_is_refused_or_works() =>
        Damage.To(SampleBms.CanMap + "\nsend: { message: Request, every: 1 s, signals: { Mode: Run }, counter: Alive }")
            .Seeded(1000, bms =>
        {
            var found = new DiagnosticList();
            var protocol = SampleBms.Load(bms, SampleBms.Dbc, found);
            Assert.Equal(protocol is null, found.HasErrors);
            if (protocol is { Transport: BmsTransport.Can })
            {
                var adapter = new FakeAdapter();
                adapter.Deliver(new CanBmsEncoder(protocol).Encode(new BmsReading(protocol.Layout), default));
                Assert.True(new CanBmsLink(protocol, adapter).At(0).LinkIsSound);
            }
        });
}
