using System.Net;
using System.Net.Sockets;
using TestBench.Bms.Adapters.Pcan;
using TestBench.Bms.Tests.Lines;
using TestBench.Core.Diagnostics;

namespace TestBench.Bms.Tests;

public sealed class BmsLinksTests
{
    private const string Can = "dbc: sample\nsoc: Soc\n";

    [Theory]
    [InlineData(
        "adapter: serial\nport: COM3", Can, "rig.yaml:1:10: the adapter is 'serial', and the pack's BMS speaks CAN")]
    [InlineData("adapter: pcan", SerialBmsLinkTests.KeyValue, "write 'adapter: serial'")]
    [InlineData("adapter: pcan\nchannel: usb17", Can, "rig.yaml:2:10: 'usb17' is not a channel")]
    [InlineData("adapter: socketcand\naddress: bms.example\nchannel: a >< send", Can, "is not a channel")]
    [InlineData("adapter: slcan\naddress: bms.example", Can, "'bms.example' is not an address; write HOST:PORT")]
    [InlineData(
        "adapter: pcan",
        Can + "bitrate: 7000",
        "pack.yaml:11:12: the PCAN adapter usb1 has no bit rate of 7000 bit/s")]
    [InlineData("adapter: pcan\ndata_bitrate: 3000000", Can, "cannot do CAN FD at 500000 and 3000000 bit/s")]
    [InlineData("adapter: pcan", Can + "send: { frame: 305##100, every: 1 s }", "its data bit rate is not given")]
    [InlineData("adapter: pcan\nlisten_only: yes", Can + "send: { frame: 305#00, every: 1 s }", "has frames to send")]
    public void A_port_that_cannot_serve_the_BMS_is_found_without_opening_it(string rig, string bms, string message)
    {
        var diagnostics = new DiagnosticList();

        BmsLinks.Check(Peer.Port(rig), SampleBms.Protocol(bms), diagnostics);

        Assert.Contains(message, Assert.Single(diagnostics).ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_missing_PEAK_library_is_named_with_what_to_install()
    {
        using var folder = new TempFolder();
        var library = folder[NativePcanApi.LibraryName];

        var refusal = Assert.Throws<InputException>(() => BmsLinks.OpenAdapter(
            Peer.Port("adapter: pcan"), SampleBms.Protocol(), new ManualClock(), () => new NativePcanApi(library)));

        Assert.Contains(
            $"usb1 needs PEAK's library {library}, which cannot be loaded; install",
            refusal.Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public void A_wrong_serial_port_is_named()
    {
        using var folder = new TempFolder();

        Assert.StartsWith(
            $"rig.yaml:2:7: the SLCAN adapter at {folder["tty"]} is not on this computer; plug it in",
            RefusalOf($"adapter: slcan\nport: {folder["tty"]}"),
            StringComparison.Ordinal);
    }

    [FactNeeding(Need.Linux)]
    public void A_missing_CAN_interface_is_named() => Assert.Contains(
        "the CAN interface nosuchcan9 is not on this computer",
        RefusalOf("adapter: socketcan\nchannel: nosuchcan9"),
        StringComparison.Ordinal);

    [Fact]
    public void A_server_that_does_not_listen_is_named()
    {
        using var reserved = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        reserved.Bind(new IPEndPoint(IPAddress.Loopback, 0));

        Assert.Contains(
            $"socketcand at {reserved.LocalEndPoint} cannot be reached",
            RefusalOf($"adapter: socketcand\naddress: {reserved.LocalEndPoint}"),
            StringComparison.Ordinal);
    }

    private static string RefusalOf(string rig) =>
        Assert.Throws<InputException>(() => BmsLinks.Open(Peer.Port(rig), SampleBms.Protocol(), new ManualClock()))
            .Message;
}
