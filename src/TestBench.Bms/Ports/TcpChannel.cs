using System.Net.Sockets;

namespace TestBench.Bms.Ports;

internal sealed class TcpChannel : IByteChannel
{
    private const int SendTimeoutMs = 500;
    private static readonly TimeSpan ConnectTimeout = TimeSpan.FromSeconds(5);

    private readonly Socket socket =
        new(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true, SendTimeout = SendTimeoutMs };

    public TcpChannel(NetworkAddress address, CancellationToken cancellation)
    {
        try
        {
            using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
            limit.CancelAfter(ConnectTimeout);

            // An asynchronous connect would leave the later calls waiting on the thread pool.
            using (limit.Token.Register(socket.Dispose))
            {
                socket.Connect(address.Host, address.Port);
            }

            KeepAlive();
        }
        catch (Exception error) when (error is SocketException or ObjectDisposedException or ArgumentException)
        {
            socket.Dispose();
            var reason = error is SocketException { SocketErrorCode: not SocketError.OperationAborted } known
                ? new SocketException((int)known.SocketErrorCode).Message
                : "no answer";
            throw new PortException(
                $"cannot be reached ({reason})", "check the address, the network and that the server is running");
        }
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
        if (socket.Send(bytes, SocketFlags.None, out var error) < bytes.Length)
        {
            throw Lost(error);
        }
    }

    public void Dispose() => socket.Dispose();

    private static PortException Lost(SocketError error) => new(
        error == SocketError.Success ? "closed the connection" : $"is lost ({new SocketException((int)error).Message})",
        "check the network and the server");

    /// <summary>A pulled cable closes nothing. This finds it in 3 s, before the BMS's values count as stale.</summary>
    private void KeepAlive()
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
            socket.SetRawSocketOption((int)SocketOptionLevel.Tcp, 18, BitConverter.GetBytes(3000));
        }
    }
}
