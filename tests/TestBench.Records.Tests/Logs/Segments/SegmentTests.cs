using TestBench.Records.Logs;
using static TestBench.Records.Tests.Logs.SampleLog;

namespace TestBench.Records.Tests.Logs.Segments;

public sealed class SegmentTests
{
    private const string Header = "t (s),I (A),U (V)";

    [Fact]
    public void A_sign_that_the_log_does_not_show_is_asked_for()
    {
        var text = Text("t (s),I (A)", r => $"{r.Time},{-r.Amps}");

        Assert.EndsWith("give --positive charge or --positive discharge", Refusal(text));
        Assert.Equal("RDRC", Read(text, new LogOptions { Positive = PositiveCurrent.Discharge }).Kinds());
        Assert.Equal("RCRD", Read(text, new LogOptions { Positive = PositiveCurrent.Charge }).Kinds());
    }

    [Fact]
    public void A_falling_soc_shows_a_discharge() =>
        Assert.Equal("RDR", Read("t (s),I (A),SoC (%)\n0,0,60\n60,2,58\n120,2,56\n180,0,56").Kinds());

    [Fact]
    public void A_pack_that_opens_does_not_turn_the_sign() =>
        Assert.Equal("RDR", Read($"{Header}\n0,0,0\n60,2,40\n120,2,38\n180,0,0").Kinds());

    [Fact]
    public void A_voltage_that_contradicts_the_vendors_sign_is_pointed_out()
    {
        var log = Read(Text("Test Time / s,Current / A,Voltage / V", r => $"{r.Time},{-r.Amps},{r.Volts}"));

        Assert.Contains("says otherwise", Assert.Single(log.Warnings).Problem);
    }

    [Fact]
    public void A_sensors_offset_or_noise_is_rest_and_says_so()
    {
        var offset = Read(Text(Header, r => $"{r.Time},{(r.Amps == 0 ? -0.06 : r.Amps)},{r.Volts}"));
        var noise =
            Read(Text(Header, r => $"{r.Time},{(r.Amps == 0 ? (r.Time / 60 % 4 - 1.5) * 0.04 : r.Amps)},{r.Volts}"));

        Assert.All([offset, noise], AssertIsTheSample);
        Assert.All([offset, noise], log => Assert.Contains("--rest-current", Assert.Single(log.Warnings).Mend));
    }

    [Fact]
    public void A_small_current_is_no_rest_where_rest_reads_zero_unless_the_user_says_so()
    {
        var text = Text(Header, r => $"{r.Time},{(r.Amps > 0 ? 0.02 : r.Amps)},{r.Volts}");

        Assert.Equal("RDRC", Read(text).Kinds());
        Assert.Equal("RDR", Read(text, new LogOptions { RestCurrent = 0.05 }).Kinds());
    }

    [Fact]
    public void A_large_current_counts_even_where_the_cycler_says_rest() =>
        AssertIsTheSample(Read(Text($"{Header},Mode", r => $"{r.Time},{r.Amps},{r.Volts},REST")));

    [Fact]
    public void Steps_of_one_kind_are_joined_each_from_its_start_and_without_the_pause_between_them()
    {
        var log = Read($"""
            {Header},Step,Step Time (s)
            0,0,4,1,0
            100,-2,3.9,2,10
            110,-2,3.8,2,20
            1000,-1,3.7,3,5
            1010,-1,3.6,3,15
            """);

        Assert.Equal("RD", log.Kinds());
        Assert.Equal(90, log.Segments[1].Start);
        Assert.Equal(2 * 20 + 1 * 15, log.Segments[1].Charge, 1e-9);
    }

    [Fact]
    public void A_slowly_logged_rest_is_not_counted_into_the_discharge_after_it() =>
        Assert.Equal(3 * 2, Read($"{Header}\n0,0,4\n600,-2,3.9\n601,-2,3.8\n602,-2,3.7").Segments[1].Charge, 1e-9);

    [Fact]
    public void A_hole_in_a_discharge_is_not_bridged_silently()
    {
        var log = Read($"{Header}\n0,-1,4\n1,-1,3.9\n3601,-1,3.5\n3602,-1,3.4");

        Assert.StartsWith(
            "log.csv:4:1: warning: nothing was logged for 3600 s", Assert.Single(log.Warnings).ToString());
    }

    [Theory]
    [InlineData(0, "out of order")]
    [InlineData(1130, "a little out of order")]
    [InlineData(99_999, "out of order")]
    public void One_wrong_time_does_not_bend_the_capacity(int time, string problem)
    {
        var log = Read(Text(Header, r => $"{(r.Time == 1200 ? time : r.Time)},{r.Amps},{r.Volts}"));

        AssertIsTheSample(log);
        Assert.Equal($"this row's time is {problem}", Assert.Single(log.Warnings).Problem);
    }

    [Theory]
    [InlineData(3000, 3000)]
    [InlineData(3900, 3600)]
    public void A_clock_that_restarts_or_is_set_back_is_joined_up(int after, int by)
    {
        var log = Read(Text(Header, r => $"{(r.Time > after ? r.Time - by : r.Time)},{r.Amps},{r.Volts}"));

        AssertIsTheSample(log);
        Assert.Contains("the clock starts again", Assert.Single(log.Warnings).Problem);
    }
}
