using System.Net;
using System.Net.Sockets;

namespace TestBench.Instruments.Transports;

/// <summary>A TCP connection that needs no pool thread, so that a starved pool cannot delay a switch-off.</summary>
internal sealed class TcpLink : ILink
{
    private readonly Socket socket;

    private TcpLink(Socket socket) => this.socket = socket;

    public static TcpLink Open(TcpAddress address, TimeSpan timeout)
    {
        try
        {
            // Instruments speak IPv4, and trying a name's IPv6 address first would only use up the time.
            var host = IPAddress.TryParse(address.Host, out var literal)
                ? literal
                : LookUp(address.Host, timeout).MinBy(found => found.AddressFamily != AddressFamily.InterNetwork);
            return Connect(new IPEndPoint(host ?? throw new IOException("the host is unknown"), address.Port), timeout);
        }
        catch (SocketException error)
        {
            throw Broken(error);
        }
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        var sent = socket.Send(bytes, SocketFlags.None, out var error);
        if (sent != bytes.Length)
        {
            throw Broken(new SocketException((int)(error == SocketError.Success ? SocketError.WouldBlock : error)));
        }
    }

    public int Read(Span<byte> buffer, TimeSpan wait)
    {
        try
        {
            return !socket.Poll(wait, SelectMode.SelectRead) ? 0
                : socket.Receive(buffer) is > 0 and var count ? count
                : throw new IOException("it closed the connection");
        }
        catch (SocketException error)
        {
            throw Broken(error);
        }
    }

    public void Dispose() => socket.Dispose();

    private static IPAddress[] LookUp(string host, TimeSpan timeout)
    {
        var lookup = Task.Factory.StartNew(
            () => Dns.GetHostAddresses(host), default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        return Task.WaitAny([lookup], timeout) == 0
            ? lookup.GetAwaiter().GetResult()
            : throw new IOException("the name server does not answer");
    }

    private static TcpLink Connect(IPEndPoint end, TimeSpan timeout)
    {
        var socket = new Socket(end.AddressFamily, SocketType.Stream, ProtocolType.Tcp)
        {
            NoDelay = true,
            Blocking = false,
        };
        try
        {
            try
            {
                socket.Connect(end);
            }
            catch (SocketException error)
                when (error.SocketErrorCode is SocketError.WouldBlock or SocketError.InProgress)
            {
                AwaitConnection(socket, timeout);
            }

            return new TcpLink(socket);
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }

    private static void AwaitConnection(Socket socket, TimeSpan timeout)
    {
        List<Socket> connected = [socket], failed = [socket];
        Socket.Select(null, connected, failed, timeout);
        var code = (int?)socket.GetSocketOption(SocketOptionLevel.Socket, SocketOptionName.Error) ?? 0;
        if (code != 0 || connected.Count == 0)
        {
            throw new SocketException(code != 0 ? code : (int)SocketError.TimedOut);
        }
    }

    private static IOException Broken(SocketException error) => new(
        error.SocketErrorCode switch
        {
            SocketError.ConnectionRefused => "the connection was refused",
            SocketError.TimedOut => "nothing answers at that address",
            SocketError.HostNotFound or SocketError.NoData or SocketError.TryAgain => "the host is unknown",
            _ => error.Message,
        },
        error);
}
