using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TestBench.Bms.Adapters.Pcan;

/// <summary>What we use of PCAN-Basic, in the shape of the <c>Api</c> class of PEAK's own .NET package.</summary>
internal interface IPcanApi
{
    PcanStatus Initialize(ushort channel, ushort bitrate);

    PcanStatus Initialize(ushort channel, string bitrateFd);

    PcanStatus Uninitialize(ushort channel);

    PcanStatus GetStatus(ushort channel);

    /// <param name="message">An empty status message if the library gave none.</param>
    PcanStatus Read(ushort channel, out PcanMessage message, out ulong microseconds);

    PcanStatus Write(ushort channel, in PcanMessage message);

    PcanStatus SetValue(ushort channel, PcanParameter parameter, uint value);

    PcanStatus GetErrorText(PcanStatus status, out string text);
}

/// <summary>A set of bits, but for those of <see cref="HandleMask"/>, which form one number.</summary>
[Flags]
internal enum PcanStatus : uint
{
    OK = 0,
    TransmitBufferFull = 0x1,
    Overrun = 0x2,
    BusLight = 0x4,
    BusHeavy = 0x8,
    BusOff = 0x10,
    ReceiveQueueEmpty = 0x20,
    ReceiveQueueOverrun = 0x40,
    TransmitQueueFull = 0x80,
    NoDriver = 0x200,
    HardwareInUse = 0x400,
    NetInUse = 0x800,
    HandleMask = 0x1C00,
    IllegalData = 0x2_0000,
    BusPassive = 0x4_0000,
    Caution = 0x200_0000,
}

internal enum PcanParameter : byte
{
    ListenOnly = 0x08,
    AllowStatusFrames = 0x1E,
}

[Flags]
internal enum PcanMessageType : byte
{
    Standard = 0,
    RemoteRequest = 0x01,
    Extended = 0x02,
    FlexibleDataRate = 0x04,
    BitRateSwitch = 0x08,
    Echo = 0x20,
    Error = 0x40,
    Status = 0x80,
}

/// <summary>TPCANMsgFD. TPCANMsg is laid out as its first 16 bytes, so one type serves both.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct PcanMessage
{
    public uint Id;
    public PcanMessageType Type;
    public byte Dlc;
    public Bytes Data;

    [InlineArray(64)]
    public struct Bytes
    {
        private byte first;
    }
}
