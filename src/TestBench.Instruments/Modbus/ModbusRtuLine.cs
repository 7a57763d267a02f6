using TestBench.Instruments.Transports;

namespace TestBench.Instruments.Modbus;

/// <summary>Modbus RTU, on a serial port or through a bridge that passes the bytes unchanged.</summary>
internal sealed class ModbusRtuLine(Connection connection) : ModbusLine(connection)
{
    private const int CrcLength = 2;

    private bool isInDoubt;

    public static byte[] WithCrc(ReadOnlySpan<byte> frame)
    {
        var crc = 0xFFFF;
        foreach (var value in frame)
        {
            crc ^= value;
            for (var bit = 0; bit < 8; bit++)
            {
                crc = (crc & 1) == 1 ? (crc >> 1) ^ 0xA001 : crc >> 1;
            }
        }

        return [.. frame, (byte)crc, (byte)(crc >> 8)];
    }

    public override byte[] Exchange(byte unit, byte[] request)
    {
        var (frame, what) = (WithCrc([unit, .. request]), Describe(unit, request));
        if (Connection.Prepare() || isInDoubt)
        {
            // Nothing in a reply says which read it answers. But a unit answers in order, so once it has answered
            // and fallen quiet, no late reply is left. Every request is safe to repeat, and a write is not delayed.
            isInDoubt = true;
            Send(frame);
            Connection.Read(stackalloc byte[1], what);
            Connection.AwaitQuiet(Connection.Peer.Timeout / 4);
        }

        isInDoubt = true;
        Send(frame);
        var reply = Receive(what);
        if (reply[0] != unit || !reply.AsSpan().SequenceEqual(WithCrc(reply.AsSpan(..^CrcLength))))
        {
            throw Connection.Fail($"the reply to {what} is damaged or from another unit");
        }

        isInDoubt = (reply[1] & ~ModbusUnit.Refusal) != request[0];
        return reply[1..^CrcLength];
    }

    /// <summary>The length follows from the first three bytes: gaps cannot be timed through USB or a network.</summary>
    private byte[] Receive(string what)
    {
        Span<byte> head = stackalloc byte[3];
        Connection.Read(head, what);
        var rest = head[1] switch
        {
            >= ModbusUnit.Refusal => 0,
            <= 4 => head[2],
            _ => 3,
        };
        var reply = new byte[head.Length + rest + CrcLength];
        head.CopyTo(reply);
        Connection.Read(reply.AsSpan(head.Length), what);
        Log(DialogueKind.Received, reply);
        return reply;
    }
}
