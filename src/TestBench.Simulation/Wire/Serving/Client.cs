using System.Net.Sockets;
using System.Runtime.InteropServices;
using System.Text;

namespace TestBench.Simulation.Wire.Serving;

/// <summary>One connection. A client that dies is no error here: reads then end and writes go nowhere.</summary>
internal sealed class Client : IDisposable
{
    private const int LongestMessage = 64 * 1024;
    private const int MostUnsent = 4 << 20;

    /// <summary>A socket that says it can be written to takes at least this much.</summary>
    private const int SafeChunk = 2048;

    private readonly Socket socket;
    private readonly byte[] buffer = new byte[LongestMessage];
    private readonly List<byte> unsent = [];
    private int start;
    private int end;

    public Client(Socket socket)
    {
        this.socket = socket;
        socket.NoDelay = true;
    }

    /// <summary>The text before the next terminator; null once the client is gone or overruns the buffer.</summary>
    public string? ReadUntil(char terminator)
    {
        int length;
        while ((length = buffer.AsSpan(start..end).IndexOf((byte)terminator)) < 0)
        {
            if (!Fill())
            {
                return null;
            }
        }

        var text = Encoding.Latin1.GetString(buffer, start, length);
        start += length + 1;
        return text;
    }

    public byte[]? Read(int count)
    {
        while (end - start < count)
        {
            if (!Fill())
            {
                return null;
            }
        }

        start += count;
        return buffer[(start - count)..start];
    }

    /// <param name="delay">
    /// Holds the bytes back until the client gives up and asks something else, or this long. They then arrive where
    /// they do the most harm: just as the next reply is expected.
    /// </param>
    public void Send(ReadOnlySpan<byte> bytes, TimeSpan delay = default)
    {
        try
        {
            if (delay > TimeSpan.Zero)
            {
                socket.Poll(delay, SelectMode.SelectRead);
            }

            socket.Send(bytes);
        }
        catch (Exception error) when (IsLoss(error))
        {
            HangUp();
        }
    }

    /// <summary>Latin-1, so that each character is the byte of the same number.</summary>
    public void Send(string text, TimeSpan delay = default) => Send(Encoding.Latin1.GetBytes(text), delay);

    /// <summary>Never waits: what does not fit goes with a later call, and a client far behind is dropped.</summary>
    public void Post(ReadOnlySpan<byte> bytes)
    {
        unsent.AddRange(bytes);
        var done = 0;
        try
        {
            while (done < unsent.Count && socket.Poll(0, SelectMode.SelectWrite))
            {
                var left = CollectionsMarshal.AsSpan(unsent)[done..];
                done += socket.Send(left[..Math.Min(SafeChunk, left.Length)]);
            }
        }
        catch (Exception error) when (IsLoss(error))
        {
            done = unsent.Count;
        }

        unsent.RemoveRange(0, done);
        if (unsent.Count > MostUnsent)
        {
            unsent.Clear();
            HangUp();
        }
    }

    /// <summary>Ends the connection from any thread.</summary>
    public void HangUp()
    {
        try
        {
            socket.Shutdown(SocketShutdown.Both);
        }
        catch (Exception error) when (IsLoss(error))
        {
            // It has ended already.
        }
    }

    public void Dispose() => socket.Dispose();

    private static bool IsLoss(Exception error) => error is SocketException or ObjectDisposedException;

    private bool Fill()
    {
        buffer.AsSpan(start..end).CopyTo(buffer);
        (start, end) = (0, end - start);
        try
        {
            var count = end < buffer.Length ? socket.Receive(buffer.AsSpan(end)) : 0;
            end += count;
            return count > 0;
        }
        catch (Exception error) when (IsLoss(error))
        {
            return false;
        }
    }
}
