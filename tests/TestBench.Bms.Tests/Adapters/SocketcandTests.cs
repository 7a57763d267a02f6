using TestBench.Core.Diagnostics;
using TestBench.Core.Time;

namespace TestBench.Bms.Tests.Adapters;

public sealed class SocketcandTests : IDisposable
{
    private readonly LoopbackServer server = new();
    private readonly ManualClock clock = new();

    [Fact]
    public async Task The_dialogue_opens_raw_mode_and_carries_frames_both_ways()
    {
        var requests = server.ServeSocketcand("< frame 356 12.000250 6E0B >< fra");
        using var port = Open(clock);
        Assert.Equal("< open vcan1 >< rawmode >", await requests);

        server.Send("me 00000356 12.1  >< echo >\n< frame 7FF 12.2 01 02 >");
        Assert.Equal(["356#6E0B", "00000356#", "7FF#0102"], Peer.Collect(port, 3));

        port.Send(SampleBms.Frame("00000305#0A00"));
        Assert.Equal("< send 00000305 2 0A 00 >", server.ReadRequest());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_lost_server_is_a_fault_until_it_is_back(bool isRealTime)
    {
        var first = server.ServeSocketcand();
        using var port = Open(isRealTime ? new SystemClock() : clock);
        await first;

        server.HangUp();
        Peer.WaitFor(() => SlcanTests.FaultOf(port) == $"socketcand at {server.Address} closed the connection");

        var second = server.ServeSocketcand("< frame 356 0.0 01 >");
        clock.Advance(TimeSpan.FromSeconds(1));
        Assert.Equal(["356#01"], Peer.Collect(port, 1));
        await second;
        Peer.WaitFor(() => SlcanTests.FaultOf(port) is null);
    }

    [Fact]
    public async Task Bus_off_lasts_until_a_frame_comes()
    {
        var served = server.ServeSocketcand("< error 020 1.0 >< error 040 1.0 >");
        using var port = Open(clock);
        await served;
        Peer.WaitFor(() => SlcanTests.FaultOf(port) is not null);
        Assert.Contains("bus-off", SlcanTests.FaultOf(port), StringComparison.Ordinal);

        server.Send("< frame 356 2.0 >");
        Peer.Collect(port, 1);
        Assert.Null(SlcanTests.FaultOf(port));
    }

    [Theory]
    [InlineData("does not greet as socketcand does", "<html>")]
    [InlineData("does not open the bus vcan1", "< hi >", "< error could not open bus >")]
    public async Task A_wrong_server_or_bus_is_refused_by_name(string problem, params string[] answers)
    {
        var served = server.Serve(answers);

        Assert.Equal(
            $"socketcand at {server.Address} {problem}", Assert.Throws<InputException>(() => Open(clock))
                .Diagnostics[0].Problem);
        await served;
    }

    [Fact]
    public async Task A_link_sends_the_packs_frames()
    {
        var served = server.ServeSocketcand("< frame 100 0.0 A0051900A0010405 >");
        var protocol = SampleBms.Protocol("dbc: sample\nsoc: Soc\nsend: { frame: 305#01, every: 1 s }");
        var rig = Peer.Port($"{{ adapter: socketcand, address: '{server.Address}' }}");
        using (var link = BmsLinks.Open(rig, protocol, clock))
        {
            await served;
            Peer.WaitFor(() => link.At(0).Soc == 0.8);
        }

        Assert.Equal("< send 305 1 01 >", server.ReadRequest());
    }

    public void Dispose() => server.Dispose();

    private CanPort Open(IClock time) => BmsLinks.OpenAdapter(
        Peer.Port($"{{ adapter: socketcand, channel: vcan1, address: '{server.Address}' }}"),
        SampleBms.Protocol(),
        time);
}
