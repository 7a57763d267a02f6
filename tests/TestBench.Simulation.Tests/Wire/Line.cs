using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace TestBench.Simulation.Tests.Wire;

/// <summary>A bare connection to a simulated instrument, with none of the drivers' knowledge.</summary>
internal sealed class Line : IDisposable
{
    private readonly TcpClient client = new() { NoDelay = true, ReceiveTimeout = 60_000 };
    private readonly NetworkStream stream;

    public Line(int port)
    {
        client.Connect(IPAddress.Loopback, port);
        stream = client.GetStream();
    }

    public void Write(string text) => stream.Write(Encoding.Latin1.GetBytes(text));

    /// <summary>Null once the instrument has hung up.</summary>
    public string? ReadUntil(char terminator = '\n')
    {
        var text = new StringBuilder();
        int next;
        while ((next = stream.ReadByte()) >= 0 && next != terminator)
        {
            text.Append((char)next);
        }

        return next < 0 ? null : text.ToString();
    }

    public bool IsSilentFor(TimeSpan time) => !client.Client.Poll(time, SelectMode.SelectRead);

    public byte[] Read(int count)
    {
        var bytes = new byte[count];
        stream.ReadExactly(bytes);
        return bytes;
    }

    public string Ask(string query)
    {
        Write(query + "\n");
        return ReadUntil() ?? throw new IOException("The instrument hung up.");
    }

    public double[] Numbers(string query) =>
        [.. Ask(query).Split(',').Select(field => double.Parse(field, CultureInfo.InvariantCulture))];

    /// <summary>Returns once the instrument has taken every command.</summary>
    public Line Tell(params string[] commands)
    {
        Write(string.Concat(commands.Select(command => command + "\n")));
        Assert.Contains("SIMULATED", Ask("*IDN?"), StringComparison.Ordinal);
        return this;
    }

    /// <summary>Sends a Modbus request, given as hex, to unit 1 and gives the reply without its header.</summary>
    public string Modbus(string hex)
    {
        var request = Convert.FromHexString(hex.Replace(" ", "", StringComparison.Ordinal));
        stream.Write([0x12, 0x34, 0, 0, 0, (byte)(request.Length + 1), 1, .. request]);
        var header = Read(7);
        Assert.Equal([0x12, 0x34], header[..2]);
        return Convert.ToHexString(Read(header[5] - 1));
    }

    public void Dispose() => client.Dispose();
}
