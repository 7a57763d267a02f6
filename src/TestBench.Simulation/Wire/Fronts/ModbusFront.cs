using System.Buffers.Binary;
using TestBench.Simulation.Wire.Serving;

namespace TestBench.Simulation.Wire.Fronts;

/// <summary>A relay board on Modbus TCP, as unit 1: functions 01, 02, 05 and 15, and Waveshare's timed pulse.</summary>
internal sealed class ModbusFront(RelayBoard board, Backplane backplane, Lateness lateness)
{
    private const int Unit = 1;
    private const int PulseBase = 0x200;
    private const byte IllegalFunction = 1;
    private const byte IllegalAddress = 2;
    private const byte IllegalValue = 3;

    public void Serve(Client client)
    {
        // The header: transaction, protocol (always 0), the length of what follows, and the unit.
        while (client.Read(7) is [var high, var low, 0, 0, 0, >= 2 and var length, var unit]
            && client.Read(length - 1) is { } request)
        {
            if (unit != Unit)
            {
                continue;
            }

            byte[] reply;
            TimeSpan delay;
            using (backplane.Enter())
            {
                reply = Answer(request);
                delay = lateness.Take();
            }

            client.Send([high, low, 0, 0, 0, (byte)(reply.Length + 1), unit, .. reply], delay);
        }
    }

    private static int Word(byte[] request, int at) => BinaryPrimitives.ReadUInt16BigEndian(request.AsSpan(at));

    private byte[] Answer(byte[] request) => request switch
    {
        [1, _, _, _, _] => ReadBits(request, board.Coil),
        [2, _, _, _, _] => ReadBits(request, board.Input),
        [5, _, _, _, _] => WriteCoil(request),
        [15, _, _, _, _, 1, var bits] => WriteCoils(request, bits),
        [1 or 2 or 5 or 15, ..] => Refuse(request, IllegalValue),
        _ => Refuse(request, IllegalFunction),
    };

    private byte[] ReadBits(byte[] request, Func<int, bool> read)
    {
        var (first, count) = (Word(request, 1), Word(request, 3));
        return CheckRange(request, first, count)
            ?? [request[0], 1, (byte)Enumerable.Range(0, count).Sum(bit => read(first + bit) ? 1 << bit : 0)];
    }

    private byte[] WriteCoil(byte[] request)
    {
        var (address, value) = (Word(request, 1), Word(request, 3));
        if (address is >= PulseBase and < PulseBase + RelayBoard.Size)
        {
            board.Pulse(address - PulseBase, value / 10.0);
            return request;
        }

        if (value is not (0 or 0xFF00) || address >= RelayBoard.Size)
        {
            return Refuse(request, address < RelayBoard.Size ? IllegalValue : IllegalAddress);
        }

        board.Set(address, value != 0);
        return request;
    }

    private byte[] WriteCoils(byte[] request, byte bits)
    {
        var (first, count) = (Word(request, 1), Word(request, 3));
        if (CheckRange(request, first, count) is { } refusal)
        {
            return refusal;
        }

        for (var bit = 0; bit < count; bit++)
        {
            board.Set(first + bit, (bits >> bit & 1) == 1);
        }

        return request[..5];
    }

    private byte[]? CheckRange(byte[] request, int first, int count) =>
        count == 0 ? Refuse(request, IllegalValue)
        : first + count > RelayBoard.Size ? Refuse(request, IllegalAddress)
        : null;

    private byte[] Refuse(byte[] request, byte exception)
    {
        backplane.Notice($"relays refused {Convert.ToHexString(request)}: exception {exception}");
        return [(byte)(request[0] | 0x80), exception];
    }
}
