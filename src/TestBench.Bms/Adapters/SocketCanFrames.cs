using System.Runtime.InteropServices;
using TestBench.Bms.Dbc;
using TestBench.Core.Roles;

namespace TestBench.Bms.Adapters;

/// <summary>The kernel's can_frame, canfd_frame and sockaddr_can, in the host's byte order.</summary>
internal static class SocketCanFrames
{
    public const int ClassicSize = 16;
    public const int FdSize = 72;
    public const ushort Family = 29;

    private const uint RemoteFlag = 0x4000_0000;
    private const uint ErrorFlag = 0x2000_0000;
    private const int LengthAt = 4;
    private const int FlagsAt = 5;
    private const int DataAt = 8;
    private const byte FdWithBitRateSwitch = 0x04 | 0x01;

    public static byte[] AddressOf(int interfaceIndex)
    {
        var address = new byte[24];
        MemoryMarshal.Write(address, Family);
        MemoryMarshal.Write(address.AsSpan(4), interfaceIndex);
        return address;
    }

    /// <returns>False if the bytes are no frame.</returns>
    public static bool Read(ReadOnlySpan<byte> bytes, TimeSpan time, KernelBusState bus)
    {
        if (bytes.Length is not (ClassicSize or FdSize) || bytes[LengthAt] > bytes.Length - DataAt)
        {
            return false;
        }

        var key = MemoryMarshal.Read<uint>(bytes);
        var data = bytes.Slice(DataAt, bytes[LengthAt]);
        var isExtended = (key & FrameKeys.ExtendedFlag) != 0;
        if ((key & ErrorFlag) != 0)
        {
            bus.TakeError(key & FrameKeys.HighestExtendedId, data);
        }
        else if ((key & RemoteFlag) == 0)
        {
            var id = key & (isExtended ? FrameKeys.HighestExtendedId : FrameKeys.HighestStandardId);
            bus.TakeFrame(new CanFrame(time, id, isExtended, data, isFd: bytes.Length == FdSize));
        }

        return true;
    }

    public static byte[] Write(in CanFrame frame)
    {
        var bytes = new byte[frame.IsFd ? FdSize : ClassicSize];
        MemoryMarshal.Write(bytes, FrameKeys.Of(frame.Id, frame.IsExtended));
        bytes[LengthAt] = (byte)frame.Data.Length;
        bytes[FlagsAt] = frame.IsFd ? FdWithBitRateSwitch : default;
        frame.Data.CopyTo(bytes.AsSpan(DataAt));
        return bytes;
    }
}
