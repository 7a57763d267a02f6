using System.Text;
using TestBench.Core.Roles;
using TestBench.Ports;

namespace TestBench.Bms.Tests;

internal sealed class FakeAdapter : ICanAdapter
{
    private CanFrame[] waiting = [];

    public string Name => "adapter";

    public string? Fault { get; set; }

    public List<CanFrame> Sent { get; } = [];

    public void Deliver(ReadOnlySpan<CanFrame> frames) => waiting = [.. waiting, .. frames];

    public void Deliver(double seconds, params string[] frames) =>
        Deliver([.. frames.Select(text => SampleBms.Frame(text, seconds))]);

    public ReadOnlySpan<CanFrame> Receive() => Interlocked.Exchange(ref waiting, []);

    public void Send(in CanFrame frame) => Sent.Add(frame);
}

internal sealed class FakeLines : ILineSource
{
    private readonly Queue<(byte[] Line, double Seconds)> waiting = [];

    public string Name => "port";

    public string? Fault { get; set; }

    public void Deliver(double seconds, ReadOnlySpan<byte> line) => waiting.Enqueue((line.ToArray(), seconds));

    public void Deliver(double seconds, string line) => Deliver(seconds, Encoding.UTF8.GetBytes(line));

    public bool TryReadLine(out ReadOnlySpan<byte> line, out TimeSpan time)
    {
        var isThere = waiting.TryDequeue(out var next);
        line = next.Line;
        time = TimeSpan.FromSeconds(next.Seconds);
        return isThere;
    }
}

/// <summary>The far end of a port, which answers each write as told.</summary>
internal sealed class FakeChannel(Func<string, string>? answer = null) : IByteChannel
{
    private readonly Queue<byte> waiting = [];

    public Func<string, string>? Answer { get; set; } = answer;

    public StringBuilder Written { get; } = new();

    public bool IsLost { get; set; }

    public bool HasOverrun { get; set; }

    public bool IsClosed { get; private set; }

    public void Deliver(string text) => Encoding.Latin1.GetBytes(text).ToList().ForEach(waiting.Enqueue);

    public int Read(Span<byte> buffer, TimeSpan wait)
    {
        var count = IsLost ? throw new PortException("is unplugged") : Math.Min(buffer.Length, waiting.Count);
        for (var i = 0; i < count; i++)
        {
            buffer[i] = waiting.Dequeue();
        }

        Thread.Sleep(count == 0 ? wait : TimeSpan.Zero);
        return count;
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        var text = IsLost ? throw new PortException("is unplugged") : Encoding.ASCII.GetString(bytes);
        Written.Append(text);
        Deliver(Answer?.Invoke(text) ?? "");
    }

    public bool TakeOverrun() => HasOverrun && !(HasOverrun = false);

    public void Dispose() => IsClosed = true;
}
