using System.Runtime.InteropServices;
using TestBench.Bms.Ports;
using TestBench.Core.Time;
using TestBench.Ports;

namespace TestBench.Bms;

/// <summary>The lines from an open serial port or network bridge. It opens itself again whenever it is lost.</summary>
public sealed class LinePort : ILineSource, IDisposable
{
    private const int MostBytesWaiting = 1 << 24;

    // In the inbox each line is its time of arrival, its length and its bytes.
    private const int HeaderLength = sizeof(long) + sizeof(int);

    private readonly Inbox<byte> inbox;
    private readonly Listener<Connection> listener;
    private ReadOnlyMemory<byte> unread;
    private bool isReading;
    private string? fault;

    internal LinePort(string name, Func<CancellationToken, IByteChannel> open, IClock clock)
    {
        inbox = new Inbox<byte>(name, MostBytesWaiting);
        listener = new Listener<Connection>(cancellation => new(open(cancellation), inbox, clock), inbox, clock);
    }

    public string Name => inbox.Name;

    public string? Fault => fault;

    public bool TryReadLine(out ReadOnlySpan<byte> line, out TimeSpan time)
    {
        // One round of reading ends with what was there at its start, however fast the BMS prints.
        if (!isReading)
        {
            listener.CatchUp();
            unread = inbox.Take(out fault);
        }

        isReading = !unread.IsEmpty;
        time = isReading ? new TimeSpan(MemoryMarshal.Read<long>(unread.Span)) : default;
        line = isReading
            ? unread.Span.Slice(HeaderLength, MemoryMarshal.Read<int>(unread.Span[sizeof(long)..]))
            : default;
        unread = isReading ? unread[(HeaderLength + line.Length)..] : default;
        return isReading;
    }

    public void Dispose() => listener.Dispose();

    private sealed class Connection(IByteChannel channel, Inbox<byte> inbox, IClock clock) : IConnection
    {
        // A port may open in the middle of a line, and 2.5 could be the end of 72.5.
        private readonly TextSplitter lines = new(channel, "\r\n"u8) { IsMidPiece = clock.IsRealTime };
        private byte[] entry = [];

        public bool Poll(TimeSpan wait)
        {
            var hasCome = lines.Fill(wait);
            if (channel.TakeOverrun())
            {
                inbox.Report("dropped bytes");
                lines.Discard();
            }

            while (lines.TryNext(out var line))
            {
                if (line.Length > 1)
                {
                    Deliver(line[..^1]);
                }
            }

            return hasCome;
        }

        public void Dispose() => channel.Dispose();

        private void Deliver(ReadOnlySpan<byte> line)
        {
            entry = entry.Length < HeaderLength + line.Length ? new byte[HeaderLength + 2 * line.Length] : entry;
            MemoryMarshal.Write(entry, clock.Now.Ticks);
            MemoryMarshal.Write(entry.AsSpan(sizeof(long)), line.Length);
            line.CopyTo(entry.AsSpan(HeaderLength));
            inbox.Add(entry.AsSpan(0, HeaderLength + line.Length));
        }
    }
}
