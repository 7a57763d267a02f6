using System.Net;
using System.Net.Sockets;

namespace TestBench.Simulation.Wire.Serving;

/// <summary>Listens on a free loopback port and gives each client a thread that blocks on its socket.</summary>
internal sealed class LoopbackServer : IDisposable
{
    private readonly Socket listener = new(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
    private readonly Dictionary<Client, Thread> clients = [];
    private readonly Action<Client> serve;
    private readonly Thread acceptor;
    private volatile bool isClosing;

    public LoopbackServer(string name, Action<Client> serve)
    {
        this.serve = serve;
        listener.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        listener.Listen();
        Port = listener.LocalEndPoint is IPEndPoint bound ? bound.Port : throw new IOException($"{name} got no port");
        acceptor = new Thread(Accept) { IsBackground = true, Name = $"simulated {name}" };
        acceptor.Start();
    }

    public int Port { get; }

    public void Dispose()
    {
        isClosing = true;
        listener.Dispose();
        acceptor.Join();
        KeyValuePair<Client, Thread>[] left;
        lock (clients)
        {
            left = [.. clients];
        }

        foreach (var (client, thread) in left)
        {
            client.HangUp();
            thread.Join();
        }
    }

    private void Accept()
    {
        while (!isClosing)
        {
            try
            {
                var client = new Client(listener.Accept());
                var thread = new Thread(() => Converse(client)) { IsBackground = true, Name = acceptor.Name };
                lock (clients)
                {
                    clients.Add(client, thread);
                }

                thread.Start();
            }
            catch (Exception error) when (error is SocketException or ObjectDisposedException)
            {
                // The listener was closed, or a client was gone before it was taken.
            }
        }
    }

    private void Converse(Client client)
    {
        using (client)
        {
            serve(client);
        }

        lock (clients)
        {
            clients.Remove(client);
        }
    }
}
