using System.Globalization;
using System.Text;
using TestBench.Instruments.Transports;

namespace TestBench.Instruments.Scpi;

/// <summary>
/// Lines and IEEE 488.2 blocks on a connection. Each byte is one character, as Weiss's separator needs.
/// </summary>
internal sealed class TextLines(Connection connection, string terminator)
{
    private const int LongestLine = 64 * 1024;
    private const int LongestBlock = 64 * 1024 * 1024;

    private readonly StringBuilder line = new();

    public void Send(string message, int pauses = 1)
    {
        connection.Send(Encoding.Latin1.GetBytes(message + terminator), pauses);
        connection.Peer.Log(DialogueKind.Sent, message);
    }

    /// <summary>The next line that is not empty, whether CR, LF or both end it. Null when the time is up.</summary>
    public string? TryRead()
    {
        line.Clear();
        for (var count = 0; connection.TryRead(out var value); count++)
        {
            if (count > LongestLine)
            {
                throw connection.Fail("its reply has no end");
            }

            if (value is not ((byte)'\r' or (byte)'\n'))
            {
                line.Append((char)value);
            }
            else if (line.Length > 0)
            {
                var text = line.ToString().Trim();
                connection.Peer.Log(DialogueKind.Received, text);
                SkipLineEnd(value);
                return text;
            }
        }

        return null;
    }

    /// <summary>Read by count, because the data may hold line ends.</summary>
    public byte[] ReadBlock(string query)
    {
        var request = $"'{query}'";
        Span<byte> head = stackalloc byte[9];
        connection.Read(head[..2], request);
        var digits = head[0] == '#' && head[1] is > (byte)'0' and <= (byte)'9' ? head[..(head[1] - '0')] : [];
        connection.Read(digits, request);
        if (!int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var length)
            || length > LongestBlock)
        {
            throw connection.Fail($"the reply to {request} is no block of data");
        }

        var data = new byte[length];
        connection.Read(data, request);
        connection.Read(head[..1], request);
        connection.Peer.Log(DialogueKind.Received, $"{length} bytes");
        return head[0] == '\n' ? data : throw connection.Fail($"the reply to {request} is longer than it says");
    }

    private void SkipLineEnd(byte first)
    {
        if (first == '\r')
        {
            connection.Skip((byte)'\n');
        }
    }
}
