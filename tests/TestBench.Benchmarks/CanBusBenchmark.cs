using System.Buffers.Binary;
using System.Net;
using System.Net.Sockets;
using System.Text;
using TestBench.Bms;
using TestBench.Core.Roles;
using TestBench.Core.Time;

namespace TestBench.Benchmarks;

/// <summary>
/// A 1 Mbit/s bus at full load, in real time, through the socketcand adapter and a link that is read every 100 ms.
/// Every frame carries its number, so one that is lost or out of order shows.
/// </summary>
internal sealed class CanBusBenchmark : IBenchmark
{
    private const int FramesPerSecond = 9000;
    private const int Frames = FramesPerSecond * 60;
    private static readonly TimeSpan Scan = TimeSpan.FromMilliseconds(100);

    public string Name => "can-bus";

    public IEnumerable<Figure> Run()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        var protocol = BmsLinkBenchmark.ProtocolOf("molina-24s");
        var ids = BmsLinkBenchmark.Encoded(protocol, 3.6).Repeat(default).ToArray()
            .Select(frame => frame.IsExtended ? $"{frame.Id:X8}" : $"{frame.Id:X3}")
            .ToList();
        var server = Task.Factory.StartNew(() => Serve(listener, ids), TaskCreationOptions.LongRunning);
        var clock = new SystemClock();
        var rig = new BmsPort { Adapter = BmsAdapterKind.Socketcand, Address = listener.LocalEndpoint.ToString() };
        var (lateness, unsound) = (new List<double>(), 0);
        Counter counter;
        using (var port = BmsLinks.OpenAdapter(rig, protocol, clock))
        {
            var link = new CanBmsLink(protocol, counter = new Counter(port));
            var end = clock.Now + TimeSpan.FromSeconds(Frames / FramesPerSecond + 2);
            for (var due = clock.Now + Scan; due < end && counter.InOrder < Frames; due += Scan)
            {
                clock.WaitUntil(due, CancellationToken.None);
                lateness.Add((clock.Now - due).TotalMilliseconds);
                unsound += link.Read(clock.Now).LinkIsSound ? 0 : 1;
            }
        }

        server.Wait();
        yield return new Figure(
            "9,000 frames/s for a minute, over socketcand on loopback",
            FormattableString.Invariant(
                $"{Frames - counter.InOrder:N0} of {Frames:N0} lost; {unsound} scans with a fault"),
            "none lost");
        yield return new Figure(
            "Reading the link every 100 ms meanwhile",
            FormattableString.Invariant(
                $"99 % start within {lateness.Order().ElementAt(lateness.Count * 99 / 100):0.0} ms"),
            "10 ms");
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
