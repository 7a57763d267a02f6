using System.Buffers.Binary;
using TestBench.Instruments.Transports;

namespace TestBench.Instruments.Modbus;

/// <summary>Modbus TCP. A reply counts only if it carries the request's transaction number.</summary>
internal sealed class ModbusTcpLine(Connection connection) : ModbusLine(connection)
{
    private const int HeaderLength = 7;
    private const int LongestBody = 253;
    private const int MostStaleReplies = 8;

    private ushort transaction;

    public override byte[] Exchange(byte unit, byte[] request)
    {
        Connection.Prepare();
        transaction++;
        Send([(byte)(transaction >> 8), (byte)transaction, 0, 0, 0, (byte)(request.Length + 1), unit, .. request]);
        var what = Describe(unit, request);
        Span<byte> frame = stackalloc byte[HeaderLength + LongestBody];
        for (var stale = 0; stale < MostStaleReplies; stale++)
        {
            Connection.Read(frame[..HeaderLength], what);
            var length = BinaryPrimitives.ReadUInt16BigEndian(frame[4..]) - 1;
            if (BinaryPrimitives.ReadUInt16BigEndian(frame[2..]) != 0 || length is < 2 or > LongestBody)
            {
                throw Connection.Fail("its reply is not Modbus TCP");
            }

            var body = frame.Slice(HeaderLength, length);
            Connection.Read(body, what);
            Log(DialogueKind.Received, frame[..(HeaderLength + length)]);
            if (BinaryPrimitives.ReadUInt16BigEndian(frame) == transaction && frame[6] == unit)
            {
                return body.ToArray();
            }
        }

        throw Connection.Fail($"none of its replies is to {what}");
    }
}
