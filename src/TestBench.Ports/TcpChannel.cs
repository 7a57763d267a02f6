using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace TestBench.Ports;

/// <summary>A TCP connection that needs no pool thread, so that a starved pool cannot delay a switch-off.</summary>
public sealed class TcpChannel : IByteChannel
{
    private const int UserTimeoutOption = 18;

    private static readonly TimeSpan BetweenLooks = TimeSpan.FromMilliseconds(50);

    private readonly Socket socket;
    private readonly TimeSpan timeout;

    private TcpChannel(Socket socket, TimeSpan timeout) => (this.socket, this.timeout) = (socket, timeout);

    /// <param name="timeout">How long each of finding the host, connecting and a write may take.</param>
    public static TcpChannel Open(TcpAddress address, TimeSpan timeout, CancellationToken cancellation = default)
    {
        try
        {
            var end = new IPEndPoint(Find(address.Host, timeout, cancellation), address.Port);
            return new TcpChannel(Connect(end, timeout, cancellation), timeout);
        }
        catch (SocketException error)
        {
            throw Unreachable(error.SocketErrorCode switch
            {
                SocketError.ConnectionRefused => "the connection was refused",
                SocketError.TimedOut => "nothing answers at that address",
                SocketError.HostNotFound or SocketError.NoData or SocketError.TryAgain => "the host is unknown",
                var other => TextOf(other),
            });
        }
    }

    /// <summary>A pulled cable closes nothing. For a peer that is only listened to, this finds it in 3 s.</summary>
    public TcpChannel KeepingAlive()
    {
        socket.SetSocketOption(SocketOptionLevel.Socket, SocketOptionName.KeepAlive, true);
        socket.SetSocketOption(SocketOptionLevel.Tcp, SocketOptionName.TcpKeepAliveTime, 1);
        socket.SetSocketOption(SocketOptionLevel.Tcp, SocketOptionName.TcpKeepAliveInterval, 1);
        if (!OperatingSystem.IsWindows() || OperatingSystem.IsWindowsVersionAtLeast(10, 0, 15063))
        {
            socket.SetSocketOption(SocketOptionLevel.Tcp, SocketOptionName.TcpKeepAliveRetryCount, 2);
        }

        if (OperatingSystem.IsLinux())
        {
            // Keep-alive probes pause while sent data wait for their acknowledgement; TCP_USER_TIMEOUT covers that.
            socket.SetRawSocketOption((int)SocketOptionLevel.Tcp, UserTimeoutOption, BitConverter.GetBytes(3000));
        }

        return this;
    }

    public int Read(Span<byte> buffer, TimeSpan wait)
    {
        if (!socket.Poll(wait, SelectMode.SelectRead))
        {
            return 0;
        }

        var count = socket.Receive(buffer, SocketFlags.None, out var error);
        return count > 0 ? count : throw Lost(error);
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            bytes = bytes[socket.Send(bytes, SocketFlags.None, out var error)..];
            if (error is not (SocketError.Success or SocketError.WouldBlock))
            {
                throw Lost(error);
            }

            if (!bytes.IsEmpty && !socket.Poll(timeout, SelectMode.SelectWrite))
            {
                throw Lost(SocketError.TimedOut);
            }
        }
    }

    public void Dispose() => socket.Dispose();

    private static IPAddress Find(string host, TimeSpan timeout, CancellationToken cancellation)
    {
        if (IPAddress.TryParse(host, out var literal))
        {
            return literal;
        }

        var lookup = Task.Factory.StartNew(
            () => Dns.GetHostAddresses(host), cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        if (!Await(wait => Task.WaitAny([lookup], wait) == 0, timeout, cancellation) || lookup.IsCanceled)
        {
            throw Unreachable("the name server does not answer");
        }

        // Instruments speak IPv4, and trying a name's IPv6 address first would only use up the time.
        return lookup.GetAwaiter().GetResult().MinBy(found => found.AddressFamily != AddressFamily.InterNetwork)
            ?? throw new SocketException((int)SocketError.HostNotFound);
    }

    private static Socket Connect(IPEndPoint end, TimeSpan timeout, CancellationToken cancellation)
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
                if (!Await(wait => HasConnected(socket, wait), timeout, cancellation))
                {
                    throw new SocketException((int)SocketError.TimedOut);
                }
            }

            return socket;
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }

    private static bool HasConnected(Socket socket, TimeSpan wait)
    {
        List<Socket> connected = [socket], failed = [socket];
        Socket.Select(null, connected, failed, wait);
        var code = (int?)socket.GetSocketOption(SocketOptionLevel.Socket, SocketOptionName.Error) ?? 0;
        return code == 0 ? connected.Count > 0 : throw new SocketException(code);
    }

    /// <param name="isDone">Waits for at most the time that it is given.</param>
    private static bool Await(Func<TimeSpan, bool> isDone, TimeSpan timeout, CancellationToken cancellation)
    {
        var start = Stopwatch.GetTimestamp();
        while (!isDone(BetweenLooks))
        {
            if (cancellation.IsCancellationRequested || Stopwatch.GetElapsedTime(start) >= timeout)
            {
                return false;
            }
        }

        return true;
    }

    private static string TextOf(SocketError error) => new SocketException((int)error).Message;

    private static PortException Unreachable(string reason) =>
        new($"cannot be reached ({reason})", "check the address, the network and that the server is running");

    private static PortException Lost(SocketError error) => new(
        error == SocketError.Success ? "closed the connection" : $"is lost ({TextOf(error)})",
        "check the network and the server");
}
