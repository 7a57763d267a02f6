using TestBench.Core.Roles;

namespace TestBench.Bms.Tests.Can;

public sealed class CanBmsLinkTests
{
    // 14.4 V, 2.5 A out of the pack, 80 %, driving, over-current, cells 1 and 3 balancing.
    private const string Pack = "100#A0051900A0010405";
    private const string LowCells = "00000201#000E100E11034100";
    private const string HighCells = "00000201#010E120E13034100";

    private readonly FakeAdapter adapter = new();
    private readonly CanBmsLink link;

    public CanBmsLinkTests() => link = new CanBmsLink(SampleBms.Protocol(), adapter);

    [Fact]
    public void Frames_become_values_in_SI_units_with_positive_current_charging()
    {
        adapter.Deliver(1, Pack, LowCells, HighCells);

        var reading = link.At(1.25);

        Assert.Equal(
            [14.4, -2.5, 0.8, 25],
            new[] { reading.Voltage, reading.Current, reading.Soc, reading.Temperatures[0] }.Rounded());
        Assert.Equal([3.6, 3.601, 3.602, 3.603], reading.Cells.Rounded());
        Assert.Equal([true, false, true, false], reading.Balancing);
        Assert.True(reading is { ContactorClosed: true, Alarms: BmsAlarms.OverCurrent, Age: 0.25, LinkIsSound: true });
    }

    [Fact]
    public void Before_anything_has_come_nothing_is_known_and_age_runs_from_the_first_reading()
    {
        link.At(100);

        Assert.True(
            link.At(103) is { Voltage: double.NaN, ContactorClosed: null, Alarms: null, Age: 3, LinkIsSound: true });
    }

    [Fact]
    public void A_silent_BMS_goes_stale_on_a_sound_link_and_the_same_frames_revive_it()
    {
        adapter.Deliver(0, Pack, LowCells, HighCells);
        Assert.Equal(14.4, link.At(5).Voltage, 9);

        var stale = link.At(5.1);
        Assert.True(stale is { Voltage: double.NaN, ContactorClosed: null, Alarms: null, Age: 5.1, LinkIsSound: true });
        Assert.All(stale.Cells, cell => Assert.Equal(double.NaN, cell));
        Assert.DoesNotContain(true, stale.Balancing);

        adapter.Deliver(9, Pack, LowCells, HighCells);
        Assert.True(link.At(9) is { Voltage: > 14, ContactorClosed: true, Age: 0 });
    }

    [Fact]
    public void A_slow_BMS_gets_three_periods()
    {
        var slow = new CanBmsLink(SampleBms.Protocol("dbc: sample\nperiod: 4 s\nsoc: Soc"), adapter);
        adapter.Deliver(0, Pack);

        Assert.Equal(0.8, slow.At(12).Soc, 9);
        Assert.Equal(double.NaN, slow.At(12.1).Soc);
    }

    [Fact]
    public void One_page_of_cells_that_stops_goes_stale_alone()
    {
        adapter.Deliver(0, Pack, LowCells, HighCells);
        adapter.Deliver(6, Pack, LowCells);

        var reading = link.At(6);

        Assert.Equal([3.6, 3.601, double.NaN, double.NaN], reading.Cells.Rounded());
        Assert.Equal(6, reading.Age);
    }

    [Theory]
    [InlineData("100#FFFF1900A0010405")]
    [InlineData("100#A0")]
    public void A_value_that_is_not_available_or_cut_off_is_unknown_at_once_and_ages(string frame)
    {
        adapter.Deliver(0, Pack, LowCells, HighCells);
        adapter.Deliver(1, Pack);
        adapter.Deliver(2, frame);
        adapter.Deliver(3, frame, LowCells, HighCells);

        Assert.True(link.At(3) is { Voltage: double.NaN, Age: 2 });
    }

    [Fact]
    public void A_cell_whose_valid_flag_is_down_is_unknown()
    {
        adapter.Deliver(0, "00000201#000E100E11024100");

        Assert.Equal([double.NaN, 3.601], link.At(0).Cells.Rounded()[..2]);
    }

    [Fact]
    public void A_standard_frame_is_not_taken_for_the_extended_one_of_the_same_number()
    {
        adapter.Deliver(0, "201#000E100E11034100", "00000100#A0051900A0010405");

        Assert.True(link.At(0) is { Voltage: double.NaN, Cells: [double.NaN, ..] });
    }

    [Fact]
    public void Cells_may_be_told_apart_by_a_signal_that_is_no_multiplexer()
    {
        var indexed = new CanBmsLink(
            SampleBms.Protocol(
                "dbc: sample\ncells: { signal: Broadcast.Voltage, index: CellId, index_values: 1..4 }"), adapter);
        adapter.Deliver(0, "036#04409C", "036#00FFFF", "036#013075", "036#05FFFF");

        Assert.Equal([3, double.NaN, double.NaN, 4], indexed.At(0).Cells.Rounded());
    }

    [Theory]
    [InlineData("{ signal: State, true_when: Drive, false_when: Idle }", null)]
    [InlineData("{ signal: State, false_when: Idle }", true)]
    [InlineData("{ signal: State, bit: 1, true_when: 0 }", false)]
    [InlineData("[State, Faults]", false)]
    public void The_contactor_is_read_as_the_map_says(string contactor, bool? expected)
    {
        var mapped = new CanBmsLink(SampleBms.Protocol($"dbc: sample\ncontactor: {contactor}"), adapter);
        adapter.Deliver(0, "100#0000000000030000");

        Assert.Equal(expected, mapped.At(0).ContactorClosed);
    }

    [Fact]
    public void After_a_fault_the_link_is_sound_once_everything_has_come_again()
    {
        adapter.Fault = "unplugged";
        Assert.True(link.At(20) is { LinkIsSound: false, LinkFault: "unplugged" });

        adapter.Fault = null;
        adapter.Deliver(21, Pack, LowCells);
        Assert.False(link.At(21).LinkIsSound);

        adapter.Deliver(22, HighCells);
        Assert.True(link.At(22) is { LinkIsSound: true, LinkFault: null });
    }

    [Fact]
    public void A_BMS_that_stays_silent_after_a_fault_is_not_excused_for_ever()
    {
        adapter.Fault = "overrun";
        link.At(0);
        adapter.Fault = null;

        Assert.False(link.At(5).LinkIsSound);
        Assert.True(link.At(5.1).LinkIsSound);
    }

    [Fact]
    public void Periodic_frames_keep_their_times_and_count_up()
    {
        var sending = new CanBmsLink(
            SampleBms.Protocol("""
                dbc: sample
                soc: Soc
                send:
                  - { message: Request, every: 1 s, signals: { Mode: Run, Limit: 10.5 }, counter: Alive }
                  - { frame: 18FF50E5#01 02, every: 10 s }
                """),
            adapter);

        foreach (var time in new[] { 0, 0.5, 1.1, 2, 7, 7.5, 8 })
        {
            sending.At(time);
        }

        Assert.Equal(
            [
                (0, "300#0215"), (0, "18FF50E5#0102"), (1.1, "300#1215"), (2, "300#2215"), (7, "300#3215"),
                (8, "300#0215"),
            ],
            adapter.Sent.Select(frame => (frame.Time.TotalSeconds, frame.Text())));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(300)]
    public void The_last_minute_of_frames_is_kept_in_order_and_no_more_than_a_few(int perSecond)
    {
        for (var second = 0; second <= 400; second++)
        {
            adapter.Deliver(second, [.. Enumerable.Range(0, perSecond).Select(id => $"{id + 0x400:X3}#")]);
            link.At(second);
        }

        Assert.Equal(
            Enumerable.Range(340, 61)
                .SelectMany(second => Enumerable.Range(0x400, perSecond).Select(id => ((double)second, (uint)id))),
            link.RecentFrames(TimeSpan.FromSeconds(340)).Select(frame => (frame.Time.TotalSeconds, frame.Id)));
        Assert.InRange(link.RecentFrames(default).Count, 61 * perSecond, 200 * perSecond);
    }
}
