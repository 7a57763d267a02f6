using TestBench.Bms.Adapters;
using TestBench.Core.Time;
using TestBench.Ports;

namespace TestBench.Bms.Tests.Adapters;

public sealed class SlcanTests : IDisposable
{
    private readonly FakeChannel channel =
        new(command => command == "F\r" ? "F00\r" : command == "\rC\r" ? "\r\a" : "\r");
    private readonly ManualClock clock = new();

    [Theory]
    [InlineData(250_000, null, false, "\rC\rS5\rO\r")]
    [InlineData(1_000_000, 5_000_000, true, "\rC\rS8\rY5\rL\r")]
    public void The_dialogue_closes_sets_opens_sends_and_closes(int bitrate, int? data, bool listenOnly, string opening)
    {
        using (var port = Open(new CanSettings(bitrate, data, ListenOnly: listenOnly)))
        {
            port.Send(SampleBms.Frame("305#0A00"));
            port.Send(SampleBms.Frame("00000305##0000102030405060708090A0B"));
        }

        Assert.Equal(opening + "t30520A00\rB000003059000102030405060708090A0B\rC\r", channel.Written.ToString());
        Assert.True(channel.IsClosed);
    }

    [Fact]
    public void Frames_are_found_among_answers_however_the_port_cuts_them()
    {
        using var port = Open();
        port.Receive();
        channel.Deliver("z\rt35626E0B1A2B\r\aT000003560\rr3562\rx18FF50E5101\rd1239000102030405060708090A0B\rt35");
        Assert.Equal(
            ["356#6E0B", "00000356#", "18FF50E5#01", "123##0000102030405060708090A0B"], port.Receive().Texts());

        channel.Deliver("61FF\r");
        Assert.Equal(["356#FF"], port.Receive().Texts());
        Assert.Null(port.Fault);
    }

    [Theory]
    [InlineData("F08\r", "adapter lost frames in an overrun")]
    [InlineData("t35626E\r", "adapter sent a frame that cannot be read")]
    [InlineData("FA4\r", null)]
    public void Lost_frames_are_a_fault_for_one_reading_and_bus_errors_are_none(string text, string? fault)
    {
        using var port = Open();
        channel.Deliver(text);

        Assert.Equal(fault, FaultOf(port));
        Assert.Null(FaultOf(port));
    }

    [Fact]
    public void A_refused_bit_rate_is_named()
    {
        channel.Answer = command => command[0] == 'S' ? "\a" : "\r";

        Assert.Equal("refuses the bit rate 500000", Assert.Throws<PortException>(() => Open()).Message);
        Assert.True(channel.IsClosed);
    }

    [Fact]
    public void A_clone_that_answers_nothing_is_trusted_from_its_first_frame()
    {
        channel.Answer = null;
        using var port = Open();
        Assert.Contains("may not be an SLCAN adapter", FaultOf(port), StringComparison.Ordinal);

        channel.Deliver("t3560\r");
        Assert.Null(FaultOf(port));
    }

    [Fact]
    public void A_port_that_stays_open_but_no_longer_answers_is_lost()
    {
        using var connection =
            new SlcanConnection(channel, new(500_000), new("adapter", 9), new SteppedRealClock(clock));
        connection.Poll(default);
        channel.Answer = null;

        var failure = Assert.Throws<PortException>(() =>
        {
            for (; clock.Now < TimeSpan.FromSeconds(5); clock.Advance(TimeSpan.FromSeconds(1)))
            {
                connection.Poll(default);
            }
        });

        Assert.Equal("has stopped answering", failure.Message);
    }

    [Fact]
    public void Damaged_text_never_loses_the_adapter()
    {
        using var port = Open();
        Damage.To("t35626E0B\rT18FF50E5101\rb1239000102030405060708090A0B\rF00\r").Seeded(2000, text =>
        {
            channel.Deliver(text + "\rt0010\r");
            Assert.Equal("001#", port.Receive().Texts()[^1]);
        });
    }

    [FactNeeding(Need.PythonCan, Need.Linux)]
    public void Python_can_and_the_bench_understand_each_other_over_a_pseudo_terminal()
    {
        using var peer = Peer.Python("Adapters/pty_peer.py");
        using var port = BmsLinks.OpenAdapter(
            Peer.Port($"{{ adapter: slcan, port: {peer.ReadLine()} }}"), SampleBms.Protocol(), new SystemClock());

        peer.Tell("slcan");
        var round = Peer.Collect(port, 5).SkipWhile(frame => !frame.StartsWith("356", StringComparison.Ordinal));
        Assert.Equal(["356#6E0B", "18FF50E5#0001020304050607", "00000012#"], round.Take(3));

        port.Send(SampleBms.Frame("305#0A00"));
        port.Send(SampleBms.Frame("00000305#"));
        Assert.Equal("305 False 0a00\n305 True \n", peer.Finish());
        Peer.WaitFor(() => FaultOf(port) is { } fault && !fault.Contains("may not be", StringComparison.Ordinal));
    }

    public void Dispose() => channel.Dispose();

    internal static string? FaultOf(ICanAdapter adapter)
    {
        adapter.Receive();
        return adapter.Fault;
    }

    private CanPort Open(CanSettings? settings = null) =>
        new("adapter", (inbox, _) => new SlcanConnection(channel, settings ?? new(500_000), inbox, clock), clock);
}

/// <summary>Passes for real time, and moves only when the test moves it.</summary>
internal sealed class SteppedRealClock(ManualClock time) : IClock
{
    private int waits;

    public TimeSpan Now => time.Now;

    public DateTimeOffset UtcNow => time.UtcNow;

    public bool IsRealTime => true;

    public void WaitUntil(TimeSpan until, CancellationToken cancellation)
    {
        Interlocked.Increment(ref waits);
        SpinWait.SpinUntil(() => Now >= until || cancellation.IsCancellationRequested);
    }

    /// <summary>Moves on, and returns once the one thread that waits on this clock waits again.</summary>
    public void Wake(TimeSpan by)
    {
        Peer.WaitFor(() => Volatile.Read(ref waits) > 0);
        Interlocked.Exchange(ref waits, 0);
        time.Advance(by);
        Peer.WaitFor(() => Volatile.Read(ref waits) > 0);
    }
}
