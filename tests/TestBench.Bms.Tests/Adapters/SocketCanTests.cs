using System.Net;
using System.Net.Sockets;
using TestBench.Bms.Adapters;
using TestBench.Bms.Ports;
using TestBench.Core.Roles;

namespace TestBench.Bms.Tests.Adapters;

/// <summary>
/// No CAN interface is needed: the layouts come from the kernel's headers, and UDP stands in for the socket.
/// </summary>
public sealed class SocketCanTests
{
    private readonly Inbox<CanFrame> inbox = new("can0", 1000);

    [FactNeeding(Need.CCompiler, Need.Linux)]
    public void Frames_and_errors_are_laid_out_as_in_the_kernels_headers()
    {
        using var folder = new TempFolder();
        using (var compiler = new Peer(
            Peers.Find("cc"), "-o", folder["layout"], Repository.Path(
                "tests/TestBench.Bms.Tests/Adapters/socketcan_layout.c")))
        {
            compiler.Finish();
        }

        using var program = new Peer(folder["layout"]);
        var kernel =
            program.Finish().Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(Convert.FromHexString).ToList();
        string[] frames = ["356#6E0B", "00000356##0000000000000000000000001"];
        var bus = new KernelBusState(inbox);

        Assert.Equal(kernel[0], SocketCanFrames.AddressOf(7));
        Assert.Equal(kernel[1..3], frames.Select(text => SocketCanFrames.Write(SampleBms.Frame(text))));
        Assert.Equal(
            [frames[0], frames[1], "", "", $"can0 {BusFaults.Overrun}", $"can0 {BusFaults.BusOff}", ""],
            kernel[1..].Select(bytes =>
                SocketCanFrames.Read(bytes, default, bus)
                    ? string.Concat(inbox.Take(out var fault).Span.Texts()) + fault
                    : null));
    }

    [FactNeeding(Need.Linux)]
    public void Frames_that_the_kernel_drops_from_a_full_socket_are_an_overrun()
    {
        using var sender = new Socket(AddressFamily.InterNetwork, SocketType.Dgram, ProtocolType.Udp);
        var receiver = new Socket(AddressFamily.InterNetwork, SocketType.Dgram, ProtocolType.Udp);
        (receiver.Blocking, receiver.ReceiveBufferSize) = (false, 4096);
        receiver.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        sender.Connect(receiver.LocalEndPoint ?? throw new InvalidOperationException());
        using var connection = new SocketCanConnection(receiver, inbox, new ManualClock());
        var frame = SocketCanFrames.Write(SampleBms.Frame("356#01"));

        sender.Send(frame);
        connection.Poll(Peer.Patience);
        Assert.Equal(["356#01"], inbox.Take(out var fault).Span.Texts());
        Assert.Null(fault);

        for (var i = 0; i < 500; i++)
        {
            sender.Send(frame);
        }

        connection.Poll(Peer.Patience);
        inbox.Take(out fault);
        Assert.Equal($"can0 {BusFaults.Overrun}", fault);
    }
}
