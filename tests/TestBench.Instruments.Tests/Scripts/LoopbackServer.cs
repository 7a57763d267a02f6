using System.Net;
using System.Net.Sockets;

namespace TestBench.Instruments.Tests.Scripts;

/// <summary>Serves one client after another on a free loopback port.</summary>
internal sealed class LoopbackServer : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);

    public LoopbackServer(Action<NetworkStream> serve)
    {
        listener.Start();
        Address = $"{listener.LocalEndpoint}";
        new Thread(() => Accept(serve)) { IsBackground = true }.Start();
    }

    public string Address { get; }

    public void Dispose() => listener.Dispose();

    private void Accept(Action<NetworkStream> serve)
    {
        while (true)
        {
            try
            {
                using var client = listener.AcceptTcpClient();
                client.NoDelay = true;
                serve(client.GetStream());
            }
            catch (IOException)
            {
                // The driver hung up, as it does after any fault.
            }
            catch (Exception error) when (error is SocketException or InvalidOperationException)
            {
                return;
            }
        }
    }
}
