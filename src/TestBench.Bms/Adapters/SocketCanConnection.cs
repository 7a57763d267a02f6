using System.Net.Sockets;
using System.Runtime.InteropServices;
using TestBench.Bms.Ports;
using TestBench.Core.Roles;
using TestBench.Core.Time;
using TestBench.Ports;

namespace TestBench.Bms.Adapters;

/// <summary>A raw CAN socket of Linux. The bit rate belongs to the interface, which is set up beforehand.</summary>
/// <param name="socket">Delivers one frame for each read.</param>
internal sealed partial class SocketCanConnection(Socket socket, Inbox<CanFrame> inbox, IClock clock) : ICanConnection
{
    private const int RawSocket = 3;
    private const int CloseOnExec = 0x80000;
    private const int RawProtocol = 1;
    private const int RawLevel = 101;
    private const int ErrorFilterOption = 2;
    private const int FdFramesOption = 5;
    private const int SocketLevel = 1;
    private const int MemoryInfoOption = 55;
    private const int DropsInMemoryInfo = 8;
    private const int MostFramesPerPoll = 1024;

    private readonly KernelBusState bus = new(inbox);
    private uint drops;

    public static SocketCanConnection Open(string name, Inbox<CanFrame> inbox, IClock clock)
    {
        if (!OperatingSystem.IsLinux())
        {
            throw new PortException("needs Linux", "write 'adapter: pcan', 'slcan' or 'socketcand' on this computer");
        }

        var index = InterfaceIndex(name);
        if (index == 0)
        {
            throw new PortException("is not on this computer", "plug the adapter in; 'ip link' lists the interfaces");
        }

        var handle = NewSocket(SocketCanFrames.Family, RawSocket | CloseOnExec, RawProtocol);
        if (handle < 0)
        {
            throw new PortException(
                $"cannot be opened ({Marshal.GetLastPInvokeErrorMessage()})", "load the kernel's module can_raw");
        }

        var socket = new Socket(new SafeSocketHandle(handle, ownsHandle: true)) { Blocking = false };
        try
        {
            socket.ReceiveBufferSize = 1 << 22;
            socket.SetRawSocketOption(
                RawLevel, ErrorFilterOption, BitConverter.GetBytes(KernelBusState.ErrorsOfInterest));
            socket.SetRawSocketOption(RawLevel, FdFramesOption, BitConverter.GetBytes(1));
            var address = SocketCanFrames.AddressOf(index);
            if (Bind(handle, address, address.Length) != 0)
            {
                throw new PortException(
                    $"cannot be opened ({Marshal.GetLastPInvokeErrorMessage()})", "check that it is a CAN interface");
            }

            // An interface that is down takes the binding, and fails the first read.
            var connection = new SocketCanConnection(socket, inbox, clock);
            connection.Receive();
            return connection;
        }
        catch (Exception error)
        {
            socket.Dispose();
            throw error as PortException ?? new PortException($"cannot be opened ({error.Message})");
        }
    }

    public bool Poll(TimeSpan wait)
    {
        socket.Poll(wait, SelectMode.SelectRead);
        var count = 0;
        while (count < MostFramesPerPoll && Receive())
        {
            count++;
        }

        Span<uint> memory = stackalloc uint[DropsInMemoryInfo + 1];
        socket.GetRawSocketOption(SocketLevel, MemoryInfoOption, MemoryMarshal.AsBytes(memory));
        if (memory[DropsInMemoryInfo] != drops)
        {
            drops = memory[DropsInMemoryInfo];
            inbox.Report(BusFaults.Overrun);
        }

        return count == MostFramesPerPoll;
    }

    public void Send(in CanFrame frame)
    {
        socket.Send(SocketCanFrames.Write(frame), SocketFlags.None, out var error);
        if (error is not (SocketError.Success or SocketError.WouldBlock or SocketError.NoBufferSpaceAvailable))
        {
            throw Lost(error);
        }
    }

    public void Dispose() => socket.Dispose();

    private static PortException Lost(SocketError error) => new(
        error == SocketError.NetworkDown ? "is down" : $"is lost ({new SocketException((int)error).Message})",
        "bring it up, as with 'ip link set can0 up type can bitrate 500000 restart-ms 100'");

    [LibraryImport("libc", EntryPoint = "socket", SetLastError = true)]
    private static partial int NewSocket(int family, int type, int protocol);

    [LibraryImport("libc", EntryPoint = "bind", SetLastError = true)]
    private static partial int Bind(int socket, ReadOnlySpan<byte> address, int length);

    [LibraryImport("libc", EntryPoint = "if_nametoindex", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int InterfaceIndex(string name);

    private bool Receive()
    {
        Span<byte> bytes = stackalloc byte[SocketCanFrames.FdSize];
        var count = socket.Receive(bytes, SocketFlags.None, out var error);
        if (error != SocketError.Success)
        {
            return error == SocketError.WouldBlock ? false : throw Lost(error);
        }

        if (!SocketCanFrames.Read(bytes[..count], clock.Now, bus))
        {
            inbox.Report(BusFaults.Unreadable);
        }

        return true;
    }
}
