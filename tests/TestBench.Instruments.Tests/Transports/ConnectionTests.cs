using System.Net;
using System.Net.Sockets;
using System.Text;
using TestBench.Core.Diagnostics;
using TestBench.Core.Roles;
using TestBench.Core.Time;
using TestBench.Instruments.Tests.Scripts;
using TestBench.Instruments.Transports;
using TestBench.Ports;

namespace TestBench.Instruments.Tests.Transports;

/// <summary>On real sockets and serial ports.</summary>
public sealed class ConnectionTests
{
    [Fact]
    public void Every_instrument_that_cannot_be_reached_is_named_with_what_to_do()
    {
        // Bound, so that nothing else can have the port, but not listening.
        using var closed = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        closed.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        var port = OperatingSystem.IsWindows() ? "COM250" : $"/tmp/no-such-port-{Guid.NewGuid():N}";
        var refusal = Assert.Throws<InputException>(() => RigText.Open($$"""
            {{Meter($"{closed.LocalEndPoint}")}}
              relays: { driver: modbus-rtu, address: {{port}} }
            short_switch: { instrument: relays, coil: 0 }
            """));
        Assert.Equal(
            [
                $"rig.yaml:4:42: the instrument 'relays' at {port}: the port is not on this computer; "
                + "check the cable and the port's name, that no other program has the port, "
                + "and that this user may open it",
                $"rig.yaml:3:45: the instrument 'dmm' at {closed.LocalEndPoint}: it cannot be reached "
                + "(the connection was refused); check that it is switched on and on the network, "
                + "and that the host and port are right",
            ],
            refusal.Diagnostics.Select(diagnostic => diagnostic.ToString()));
    }

    [Fact]
    public void A_port_where_something_listens_in_silence_times_out_on_a_clock_that_stands_still()
    {
        using var server = new LoopbackServer(stream => stream.CopyTo(Stream.Null));
        var refusal = Assert.Throws<InputException>(() => RigText.Open(Meter(server.Address, "timeout: 200 ms")));
        Assert.Contains("no reply to '*IDN?' within 200 ms", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_reply_with_no_end_is_given_up()
    {
        using var server = new LoopbackServer(stream =>
        {
            while (true)
            {
                stream.Write(new byte[4096]);
            }
        });
        var refusal = Assert.Throws<InputException>(() => RigText.Open(Meter(server.Address)));
        Assert.Contains("its reply has no end", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_socket_that_the_instrument_closed_is_opened_again()
    {
        using var hasClosed = new SemaphoreSlim(0);
        using var server = new LoopbackServer(stream =>
        {
            Multimeter(stream, readings: 1);
            stream.Socket.Close();
            hasClosed.Release();
        });
        using var rig = RigText.Open(Meter(server.Address));
        for (var round = 0; round < 3; round++)
        {
            Assert.Equal(72.5, rig.Bench.Meters[0].Read().Voltage);
            hasClosed.Wait();
        }
    }

    [Theory, InlineData(true, 0.25), InlineData(false, 0)]
    public void Messages_are_paced_in_real_time_only(bool isRealTime, double gap)
    {
        using var server = new LoopbackServer(stream => Multimeter(stream, readings: 9));
        var log = new List<DialogueLine>();
        using var rig = RigText.Open(
            Meter(server.Address, "timeout: 1 min, pause: 250 ms"), new Jumping(isRealTime), log.Add);
        rig.Bench.Meters[0].Read();
        var sent = log.Where(line => line.Kind == DialogueKind.Sent).Select(line => line.Time.TotalSeconds).ToList();
        Assert.Equal(Enumerable.Range(0, 10).Select(index => index * gap), sent);
        Assert.EndsWith(" dmm < +7.25E+01", log[^1].ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_log_that_cannot_be_written_does_not_stop_the_dialogue()
    {
        using var server = new LoopbackServer(stream => Multimeter(stream, readings: 9));
        using var rig = RigText.Open(Meter(server.Address), dialogue: _ => throw new IOException("The disk is full."));
        Assert.Equal(72.5, rig.Bench.Meters[0].Read().Voltage);
    }

    [FactNeeding(Need.Pymodbus, Need.Linux)]
    public void An_unplugged_serial_port_is_judged_by_its_replies_and_comes_back()
    {
        using var folder = new TempFolder();
        using var peer = new PythonPeer("serial_meter.py", Path.Combine(folder.Path, "ttyUSB0"));
        using var rig = RigText.Open(Meter($"ASRL{peer.Address}::INSTR", "timeout: 3 s"));
        var meter = rig.Bench.Meters[0];
        Assert.Equal(72.5, meter.Read().Voltage);

        peer.Ask("unplug");
        Assert.Throws<InstrumentException>(() => meter.Read());
        Assert.EndsWith(
            "the port is not on this computer",
            Assert.Throws<InstrumentException>(() => meter.Read()).Message,
            StringComparison.Ordinal);

        peer.Ask("plug");
        Assert.Equal(72.5, meter.Read().Voltage);
    }

    [FactNeeding(Need.Pymodbus, Need.Linux)]
    public void A_serial_read_that_gets_nothing_returns()
    {
        using var folder = new TempFolder();
        using var peer = new PythonPeer("serial_meter.py", Path.Combine(folder.Path, "ttyUSB0"));
        using var link = new SerialChannel(peer.Address, 9600, default, TimeSpan.FromMinutes(1));
        Assert.Equal(0, link.Read(new byte[16], TimeSpan.FromMilliseconds(20)));
        Assert.Equal(0, link.Read(new byte[16], TimeSpan.Zero));
    }

    private static string Meter(string address, string more = "timeout: 1 min") => $$"""
        meter: { voltage: dmm }
        instruments:
          dmm: { driver: keysight-34461a, address: "{{address}}", {{more}} }
        """;

    private static void Multimeter(NetworkStream stream, int readings)
    {
        var answers = new Dictionary<string, string>
        {
            ["*IDN?"] = "Keysight Technologies,34461A,1,1",
            ["SYST:ERR?"] = "+0,\"No error\"",
            ["READ?"] = "+7.25E+01",
        };
        using var reader = new StreamReader(stream, leaveOpen: true);
        while (readings > 0 && reader.ReadLine() is { } line)
        {
            if (line.Split(' ') is [var header, var value])
            {
                answers[$"{header}?"] = value;
            }
            else
            {
                stream.Write(Encoding.ASCII.GetBytes($"{answers[line]}\n"));
                readings -= line == "READ?" ? 1 : 0;
            }
        }
    }

    private sealed class Jumping(bool isRealTime) : IClock
    {
        private readonly ManualClock clock = new();

        public TimeSpan Now => clock.Now;

        public DateTimeOffset UtcNow => clock.UtcNow;

        public bool IsRealTime => isRealTime;

        public void WaitUntil(TimeSpan time, CancellationToken cancellation) => clock.WaitUntil(time, cancellation);
    }
}
