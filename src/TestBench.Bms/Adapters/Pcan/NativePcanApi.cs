using System.Runtime.InteropServices;
using System.Text;
using TestBench.Ports;

namespace TestBench.Bms.Adapters.Pcan;

/// <summary>PEAK's native library, for one channel. It stays loaded, since it runs threads of its own.</summary>
internal sealed unsafe class NativePcanApi : IPcanApi
{
    private const int TextLength = 256;
    private const ushort English = 9;

    private readonly delegate* unmanaged<ushort, ushort, byte, uint, ushort, PcanStatus> initialize;
    private readonly delegate* unmanaged<ushort, byte*, PcanStatus> initializeFd;
    private readonly delegate* unmanaged<ushort, PcanStatus> uninitialize;
    private readonly delegate* unmanaged<ushort, PcanStatus> getStatus;
    private readonly delegate* unmanaged<ushort, PcanMessage*, Timestamp*, PcanStatus> read;
    private readonly delegate* unmanaged<ushort, PcanMessage*, ulong*, PcanStatus> readFd;
    private readonly delegate* unmanaged<ushort, PcanMessage*, PcanStatus> write;
    private readonly delegate* unmanaged<ushort, PcanMessage*, PcanStatus> writeFd;
    private readonly delegate* unmanaged<ushort, PcanParameter, uint*, uint, PcanStatus> setValue;
    private readonly delegate* unmanaged<PcanStatus, ushort, byte*, PcanStatus> getErrorText;
    private bool isFd;

    /// <exception cref="PortException">The library is missing or too old.</exception>
    public NativePcanApi(string library)
    {
        if (!NativeLibrary.TryLoad(library, out var handle))
        {
            throw new PortException($"needs PEAK's library {library}, which cannot be loaded", HowToInstall);
        }

        initialize = (delegate* unmanaged<ushort, ushort, byte, uint, ushort, PcanStatus>)Export("CAN_Initialize");
        initializeFd = (delegate* unmanaged<ushort, byte*, PcanStatus>)Export("CAN_InitializeFD");
        uninitialize = (delegate* unmanaged<ushort, PcanStatus>)Export("CAN_Uninitialize");
        getStatus = (delegate* unmanaged<ushort, PcanStatus>)Export("CAN_GetStatus");
        read = (delegate* unmanaged<ushort, PcanMessage*, Timestamp*, PcanStatus>)Export("CAN_Read");
        readFd = (delegate* unmanaged<ushort, PcanMessage*, ulong*, PcanStatus>)Export("CAN_ReadFD");
        write = (delegate* unmanaged<ushort, PcanMessage*, PcanStatus>)Export("CAN_Write");
        writeFd = (delegate* unmanaged<ushort, PcanMessage*, PcanStatus>)Export("CAN_WriteFD");
        setValue = (delegate* unmanaged<ushort, PcanParameter, uint*, uint, PcanStatus>)Export("CAN_SetValue");
        getErrorText = (delegate* unmanaged<PcanStatus, ushort, byte*, PcanStatus>)Export("CAN_GetErrorText");

        nint Export(string name) => NativeLibrary.TryGetExport(handle, name, out var address)
            ? address
            : throw new PortException($"needs a newer {library}: this one has no {name}", HowToInstall);
    }

    public static string LibraryName =>
        OperatingSystem.IsWindows() ? "PCANBasic.dll"
        : OperatingSystem.IsMacOS() ? "libPCBUSB.dylib"
        : "libpcanbasic.so";

    private static string HowToInstall =>
        OperatingSystem.IsWindows() ? "install PEAK's device driver with its PCAN-Basic option"
        : OperatingSystem.IsMacOS() ? "install MacCAN's PCBUSB library, version 0.9 or later"
        : "install PEAK's Linux driver and PCAN-Basic, or write 'adapter: socketcan' to use the kernel's own driver";

    public PcanStatus Initialize(ushort channel, ushort bitrate)
    {
        isFd = false;
        return initialize(channel, bitrate, 0, 0, 0);
    }

    public PcanStatus Initialize(ushort channel, string bitrateFd)
    {
        isFd = true;
        fixed (byte* text = Encoding.ASCII.GetBytes(bitrateFd + "\0"))
        {
            return initializeFd(channel, text);
        }
    }

    public PcanStatus Uninitialize(ushort channel) => uninitialize(channel);

    public PcanStatus GetStatus(ushort channel) => getStatus(channel);

    public PcanStatus Read(ushort channel, out PcanMessage message, out ulong microseconds)
    {
        // Twice the room that is needed, so that an old PCBUSB with its wider fields writes over nothing.
        var messages = stackalloc PcanMessage[2];
        var stamps = stackalloc Timestamp[2];
        (messages[0], stamps[0]) = (new PcanMessage { Type = PcanMessageType.Status }, default);
        var time = 0UL;
        var status = isFd ? readFd(channel, messages, &time) : read(channel, messages, stamps);
        message = messages[0];
        microseconds = isFd ? time : stamps->Micros + 1000 * (stamps->Millis + ((ulong)stamps->MillisOverflow << 32));
        return status;
    }

    public PcanStatus Write(ushort channel, in PcanMessage message)
    {
        var copy = message;
        return isFd ? writeFd(channel, &copy) : write(channel, &copy);
    }

    public PcanStatus SetValue(ushort channel, PcanParameter parameter, uint value) =>
        setValue(channel, parameter, &value, sizeof(uint));

    public PcanStatus GetErrorText(PcanStatus status, out string text)
    {
        var buffer = stackalloc byte[TextLength + 1];
        (buffer[0], buffer[TextLength]) = (0, 0);
        var result = getErrorText(status, English, buffer);
        text = Encoding.Latin1.GetString(MemoryMarshal.CreateReadOnlySpanFromNullTerminated(buffer));
        return result;
    }

    [StructLayout(LayoutKind.Sequential)]
    private struct Timestamp
    {
        public uint Millis;
        public ushort MillisOverflow;
        public ushort Micros;
    }
}
