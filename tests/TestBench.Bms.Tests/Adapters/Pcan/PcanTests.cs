using TestBench.Bms.Adapters.Pcan;
using TestBench.Core.Diagnostics;

namespace TestBench.Bms.Tests.Adapters.Pcan;

public sealed class PcanTests : IDisposable
{
    private const string Fd = "data_bitrate: 2000000";

    private readonly PcanStandIn peak = new();
    private readonly ManualClock clock = new();

    [TheoryNeeding(Need.CCompiler, Need.Linux)]
    [InlineData(
        "bitrate: 250000", "00000305#0000000000000007", "Initialize 509 011C 0 0 0;SetValue 1E 1 4;Write 305 02 8 07;")]
    [InlineData("fd_timing: f_clock=1", "305#", "InitializeFD 509 f_clock=1;SetValue 1E 1 4;WriteFD 305 00 0 00;")]
    [InlineData(
        Fd,
        "305##000000000000000000000000B",
        "InitializeFD 509 f_clock_mhz=80,nom_brp=1,nom_tseg1=127,nom_tseg2=32,nom_sjw=32,"
        + "data_brp=1,data_tseg1=31,data_tseg2=8,data_sjw=8;SetValue 1E 1 4;WriteFD 305 0C 9 0B;")]
    public void The_dialogue_opens_sends_and_closes(string keys, string frame, string calls)
    {
        using (var port = Open(keys))
        {
            port.Send(SampleBms.Frame(frame));
        }

        Assert.Equal(calls + "Uninitialize 509;", peak.Calls);
    }

    [FactNeeding(Need.CCompiler, Need.Linux)]
    public void Listen_only_is_set_before_every_opening_and_bus_off_is_ended_by_reopening()
    {
        const string Opening = "SetValue 08 1 4;Initialize 509 001C 0 0 0;SetValue 1E 1 4;";
        using var port = Open("listen_only: yes");
        peak.Queue(0, 0x80, 4, "00000010");
        Assert.Contains("the PCAN adapter usb9 went bus-off", SlcanTests.FaultOf(port), StringComparison.Ordinal);

        clock.Advance(TimeSpan.FromSeconds(1));

        Assert.Null(SlcanTests.FaultOf(port));
        Assert.Equal($"{Opening}Uninitialize 509;{Opening}", peak.Calls);
    }

    [TheoryNeeding(Need.CCompiler, Need.Linux)]
    [InlineData("", 0x02, "00000356#0102030405060708")]
    [InlineData(Fd, 0x0E, "00000356##0010203040506070809000000")]
    public void Only_data_frames_are_passed_on(string keys, byte type, string expected)
    {
        using var port = Open(keys);
        peak.Queue(1, 0x80, 4, "00000008", status: 0x8);
        peak.Queue(2, 0x40, 4, "0119087F");
        peak.Queue(0x100, 0x01, 2, "");
        peak.Queue(0x100, 0, 2, "FFFF", status: 0x20000);
        peak.Queue(0x356, type, 9, "010203040506070809");

        Assert.Equal([expected], port.Receive().Texts());
        Assert.Null(port.Fault);
    }

    [TheoryNeeding(Need.CCompiler, Need.Linux)]
    [InlineData("")]
    [InlineData(Fd)]
    public void Frames_keep_the_hardwares_spacing_across_the_wrap_of_its_counter(string keys)
    {
        const ulong Wrap = 1000UL << 32;
        using var port = Open(keys);
        peak.Queue(1, 0, 0, "", Wrap - 200_000);
        port.Receive();
        peak.Queue(1, 0, 0, "", Wrap - 250);
        peak.Queue(1, 0, 0, "", Wrap + 100_125);
        clock.Advance(TimeSpan.FromSeconds(1));

        Assert.Equal([199_750, 300_125], port.Receive().ToArray().Select(frame => frame.Time.TotalMicroseconds));
    }

    [TheoryNeeding(Need.CCompiler, Need.Linux)]
    [InlineData(0x02)]
    [InlineData(0x40)]
    public void An_overrun_is_a_fault_for_one_reading(uint status)
    {
        using var port = Open();
        peak.Queue(0x356, 0, 1, "01", status: status);

        Assert.Equal("the PCAN adapter usb9 lost frames in an overrun", SlcanTests.FaultOf(port));
        Assert.Null(SlcanTests.FaultOf(port));
    }

    [FactNeeding(Need.CCompiler, Need.Linux)]
    public void A_bus_on_which_nobody_acknowledges_is_a_silent_BMS_and_no_fault()
    {
        using var port = Open();
        peak.Set(0x40000 | 0x80);
        port.Send(SampleBms.Frame("305#"));

        Assert.Null(SlcanTests.FaultOf(port));
    }

    [FactNeeding(Need.CCompiler, Need.Linux)]
    public void An_unplugged_adapter_is_a_fault_until_it_is_plugged_in_again()
    {
        using var port = Open();
        peak.Set(0x1400, opening: 0x1400);
        Assert.Equal("the PCAN adapter usb9 is lost (Text of 1400 in language 9)", SlcanTests.FaultOf(port));
        clock.Advance(TimeSpan.FromSeconds(10));
        Assert.NotNull(SlcanTests.FaultOf(port));

        peak.Set(0);
        peak.Queue(0x356, 0, 1, "01");
        clock.Advance(TimeSpan.FromSeconds(10));

        Assert.Equal(["356#01"], port.Receive().Texts());
        Assert.Null(port.Fault);
    }

    [TheoryNeeding(Need.CCompiler, Need.Linux)]
    [InlineData(0x1400, "plug it in")]
    [InlineData(0x400, "close the other program")]
    [InlineData(0x2000000, "close the other program")]
    [InlineData(0x200, "install PEAK's device driver")]
    public void A_refusal_to_open_says_what_to_do(uint status, string mend)
    {
        peak.Set(0, opening: status);

        Assert.StartsWith(
            mend, Assert.Throws<InputException>(() => Open()).Diagnostics[0].Mend, StringComparison.Ordinal);
    }

    public void Dispose() => peak.Dispose();

    private CanPort Open(string keys = "") => BmsLinks.OpenAdapter(
        Peer.Port($"adapter: pcan\nchannel: usb9\n{keys}"), SampleBms.Protocol(), clock, () =>
            new NativePcanApi(peak.Path));
}
