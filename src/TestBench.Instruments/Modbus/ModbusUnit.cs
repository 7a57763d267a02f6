using System.Buffers.Binary;
using TestBench.Core.Roles;
using TestBench.Instruments.Transports;

namespace TestBench.Instruments.Modbus;

/// <summary>One Modbus device. Addresses are those on the wire, counted from 0.</summary>
internal sealed class ModbusUnit(string name, ModbusLine line, byte unit)
{
    /// <summary>Added to the function code of a reply that refuses.</summary>
    public const byte Refusal = 0x80;

    private const byte ReadCoils = 1;
    private const byte ReadInputs = 2;
    private const byte ReadHoldingRegisters = 3;
    private const byte WriteSingleCoil = 5;
    private const byte WriteSingleRegister = 6;
    private const byte WriteMultipleRegisters = 16;

    public string Name => name;

    public Peer Peer => line.Connection.Peer;

    public bool ReadCoil(int address) => (Read(ReadCoils, address, 1, byteCount: 1)[0] & 1) == 1;

    public bool ReadInput(int address) => (Read(ReadInputs, address, 1, byteCount: 1)[0] & 1) == 1;

    public ushort[] ReadRegisters(int address, int count)
    {
        var bytes = Read(ReadHoldingRegisters, address, count, 2 * count);
        return [.. bytes.Chunk(2).Select(pair => BinaryPrimitives.ReadUInt16BigEndian(pair))];
    }

    public void WriteCoil(int address, bool isOn) => WriteCoilValue(address, isOn ? 0xFF00 : 0);

    /// <summary>The standard knows only on and off, but some boards give other values a meaning.</summary>
    public void WriteCoilValue(int address, int value) => Write([WriteSingleCoil, .. Word(address), .. Word(value)]);

    /// <summary>Writes a coil and reads it back.</summary>
    public void SetCoil(int address, bool isOn)
    {
        lock (line.Connection.Gate)
        {
            WriteCoil(address, isOn);
            if (ReadCoil(address) != isOn)
            {
                throw Peer.Fault($"coil {address} is still {(isOn ? "off" : "ON")}");
            }
        }
    }

    /// <summary>Tries twice, because the first try may only find out that the connection is dead.</summary>
    public void InsistOnCoil(int address, bool isOn)
    {
        try
        {
            SetCoil(address, isOn);
        }
        catch (InstrumentException)
        {
            SetCoil(address, isOn);
        }
    }

    public void WriteRegister(int address, int value) => Write([WriteSingleRegister, .. Word(address), .. Word(value)]);

    public void WriteRegisters(int address, params ushort[] values) => Write(
    [
        WriteMultipleRegisters, .. Word(address), .. Word(values.Length), (byte)(2 * values.Length),
        .. values.SelectMany(value => Word(value)),
    ]);

    private static byte[] Word(int value) => [(byte)(value >> 8), (byte)value];

    private static string Reason(byte code) => code switch
    {
        1 => "it does not know the function",
        2 => "it has no such address",
        3 => "it does not take the value",
        4 => "it has failed",
        6 => "it is busy",
        10 or 11 => "the gateway cannot reach the unit",
        _ => $"exception {code}",
    };

    private byte[] Read(byte function, int address, int count, int byteCount) => Exchange(
        [function, .. Word(address), .. Word(count)],
        reply => reply.Length == 2 + byteCount && reply[1] == byteCount)[2..];

    /// <summary>A write is answered with its own first five bytes.</summary>
    private void Write(byte[] request) =>
        Exchange(request, reply => reply.AsSpan().SequenceEqual(request.AsSpan(0, 5)));

    private byte[] Exchange(byte[] request, Func<byte[], bool> fits)
    {
        lock (line.Connection.Gate)
        {
            var reply = line.Exchange(unit, request);
            if (reply[0] == request[0] && fits(reply))
            {
                return reply;
            }

            var address = BinaryPrimitives.ReadUInt16BigEndian(request.AsSpan(1));
            var what = $"Modbus function {request[0]} at address {address} of unit {unit}";
            throw reply[0] == (request[0] | Refusal)
                ? Peer.Fault($"{what} was refused: {Reason(reply[1])}")
                : line.Connection.Fail($"its reply does not fit {what}");
        }
    }
}
