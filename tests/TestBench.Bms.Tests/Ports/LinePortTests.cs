using System.Text;
using TestBench.Bms.Ports;
using TestBench.Bms.Tests.Lines;
using TestBench.Core.Time;
using TestBench.Ports;

namespace TestBench.Bms.Tests.Ports;

public sealed class LinePortTests : IDisposable
{
    private readonly FakeChannel channel = new();
    private readonly ManualClock clock = new();

    [Fact]
    public void Lines_are_joined_and_cut_whatever_their_ends()
    {
        using var port = new LinePort("port", _ => channel, clock);
        channel.Deliver("a\r\nb\nc\rd");
        Assert.Equal(["a", "b", "c"], Drain(port));

        channel.Deliver($"e\n{new string('x', 100_000)}\nf\n");
        Assert.Equal(["de", "f"], Drain(port));
    }

    [Fact]
    public void The_line_in_which_bytes_were_dropped_is_not_passed_on()
    {
        using var port = new LinePort("port", _ => channel, clock);
        channel.Deliver("V=7");
        channel.HasOverrun = true;
        Assert.Empty(Drain(port));
        Assert.Equal("port dropped bytes", port.Fault);

        channel.Deliver(".5\nV=72.5\n");
        Assert.Equal(["V=72.5"], Drain(port));
    }

    [Fact]
    public void A_lost_port_is_opened_anew_however_often_that_fails()
    {
        var (attempts, again) = (0, new FakeChannel());
        using var port = new LinePort(
            "port", _ => ++attempts == 1 ? channel : attempts < 9 ? throw new UnauthorizedAccessException(
                "Denied.") : again, clock);
        channel.IsLost = true;
        again.Deliver("back\n");

        var faults = new List<string?>();
        for (; Drain(port).Count == 0 && faults.Count < 20; clock.Advance(TimeSpan.FromSeconds(4)))
        {
            faults.Add(port.Fault);
        }

        Assert.Equal(["port is unplugged", .. Enumerable.Repeat("port failed (Denied)", 7)], faults);
        Assert.True(channel.IsClosed);
        Assert.Null(port.Fault);
    }

    [Fact]
    public void What_is_not_read_in_time_is_dropped_and_said_to_be()
    {
        var inbox = new Inbox<int>("port", 3);
        inbox.Add([1, 2]);
        inbox.Add([3, 4]);

        Assert.Equal([3, 4], inbox.Take(out var fault).ToArray());
        Assert.Equal("port was not read in time, and data were dropped", fault);
    }

    [Fact]
    public void A_driver_that_hangs_is_the_links_fault_and_not_the_silence_of_the_BMS()
    {
        using var release = new ManualResetEventSlim();
        using var port = new LinePort("port", _ => new HangingChannel(release), new SystemClock());

        Peer.WaitFor(() => Drain(port).Count == 0 && port.Fault is not null);

        Assert.StartsWith("port hangs", port.Fault, StringComparison.Ordinal);
        release.Set();
    }

    [Fact]
    public async Task Over_TCP_the_line_that_was_under_way_at_connecting_is_dropped()
    {
        using var server = new LoopbackServer();
        var served = server.Serve("2.5\r\n72.5\r\n");
        using var port = BmsLinks.OpenLines(
            Peer.Port($"{{ adapter: serial, address: '{server.Address}' }}"), SampleBms.Protocol(
                SerialBmsLinkTests.KeyValue), new SystemClock());
        await served;
        var lines = new List<string>();

        Peer.WaitFor(() => (lines = Drain(port)).Count > 0);

        Assert.Equal(["72.5"], lines);
    }

    [FactNeeding(Need.PythonCan, Need.Linux)]
    public void A_serial_port_is_read_and_its_unplugging_is_noticed()
    {
        using var peer = Peer.Python("Adapters/pty_peer.py");
        var clock = new SystemClock();
        using var link = BmsLinks.Open(
            Peer.Port($"{{ adapter: serial, port: {peer.ReadLine()} }}"), SampleBms.Protocol(
                SerialBmsLinkTests.KeyValue), clock);

        peer.Tell("print K=0\nprint Booting\nprint V=14.4,I=2500,K=1");
        Peer.WaitFor(() => link.Read(clock.Now) is { Voltage: 14.4, LinkIsSound: true });
        Assert.Equal(1, link.SkippedLines);

        peer.Finish();
        Peer.WaitFor(() => !link.Read(clock.Now).LinkIsSound);
    }

    public void Dispose() => channel.Dispose();

    private static List<string> Drain(LinePort port)
    {
        var lines = new List<string>();
        while (port.TryReadLine(out var line, out _))
        {
            lines.Add(Encoding.UTF8.GetString(line));
        }

        return lines;
    }

    private sealed class HangingChannel(ManualResetEventSlim release) : IByteChannel
    {
        public int Read(Span<byte> buffer, TimeSpan wait)
        {
            release.Wait();
            return 0;
        }

        public void Write(ReadOnlySpan<byte> bytes)
        {
        }

        public void Dispose()
        {
        }
    }
}
