using System.Buffers.Binary;
using System.Net;
using System.Net.Sockets;
using System.Text;
using TestBench.Bms;
using TestBench.Core.Roles;
using TestBench.Core.Time;

namespace TestBench.Benchmarks;

/// <summary>
/// A minute of a 1 Mbit/s bus at full load, in real time, through the socketcand adapter. Every frame carries its
/// number, so one that is lost or out of order shows.
/// </summary>
internal sealed class FullBus : IDisposable
{
    public const int Seconds = 60;
    public const int Frames = FramesPerSecond * Seconds;
    private const int FramesPerSecond = 9000;

    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly Task server;
    private readonly CanPort port;
    private readonly Counter counter;

    public FullBus(IClock clock)
    {
        listener.Start();
        var protocol = BmsLinkBenchmark.ProtocolOf("molina-24s");
        var ids = BmsLinkBenchmark.Encoded(protocol, 3.6).Repeat(default).ToArray()
            .Select(frame => frame.IsExtended ? $"{frame.Id:X8}" : $"{frame.Id:X3}")
            .ToList();
        server = Task.Factory.StartNew(() => Serve(listener, ids), TaskCreationOptions.LongRunning);
        var rig = new BmsPort { Adapter = BmsAdapterKind.Socketcand, Address = listener.LocalEndpoint.ToString() };
        port = BmsLinks.OpenAdapter(rig, protocol, clock);
        Link = new CanBmsLink(protocol, counter = new Counter(port));
    }

    public IBmsLink Link { get; }

    /// <summary>The frames that the link has yet to take in order.</summary>
    public int Missing => Frames - counter.InOrder;

    public void Dispose()
    {
        port.Dispose();
        server.Wait();
        listener.Dispose();
    }

    private static void Serve(TcpListener listener, List<string> ids)
    {
        using var client = listener.AcceptSocket();
        var request = new byte[256];
        client.NoDelay = true;
        client.Send("< hi >"u8);
        for (var answers = 0; answers < 2; answers++)
        {
            client.Receive(request);
            client.Send("< ok >"u8);
        }

        var clock = new SystemClock();
        for (var number = 0; number < Frames; number++)
        {
            clock.WaitUntil(TimeSpan.FromSeconds((double)number / FramesPerSecond), CancellationToken.None);
            client.Send(Encoding.ASCII.GetBytes($"< frame {ids[number % ids.Count]} 0.000000 {number:X16} >"));
        }

        // Stays connected until the link has closed.
        client.Receive(request);
    }

    private sealed class Counter(ICanAdapter adapter) : ICanAdapter
    {
        private long expected;

        public int InOrder { get; private set; }

        public string Name => adapter.Name;

        public string? Fault => adapter.Fault;

        public ReadOnlySpan<CanFrame> Receive()
        {
            var frames = adapter.Receive();
            foreach (ref readonly var frame in frames)
            {
                var number = BinaryPrimitives.ReadInt64BigEndian(frame.Data);
                InOrder += number >= expected ? 1 : 0;
                expected = Math.Max(expected, number + 1);
            }

            return frames;
        }

        public void Send(in CanFrame frame) => adapter.Send(frame);
    }
}
