using TestBench.Bms.Ports;
using TestBench.Core.Roles;
using TestBench.Core.Time;

namespace TestBench.Bms;

/// <summary>An open CAN adapter of any kind. It opens itself again whenever it is lost.</summary>
public sealed class CanPort : ICanAdapter, IDisposable
{
    // Half a minute of a 1 Mbit/s bus at full load.
    private const int MostFramesWaiting = 1 << 18;

    private readonly Inbox<CanFrame> inbox;
    private readonly Listener<ICanConnection> listener;
    private string? fault;

    internal CanPort(string name, Func<Inbox<CanFrame>, CancellationToken, ICanConnection> open, IClock clock)
    {
        inbox = new Inbox<CanFrame>(name, MostFramesWaiting);
        listener = new Listener<ICanConnection>(cancellation => open(inbox, cancellation), inbox, clock);
    }

    public string Name => inbox.Name;

    public string? Fault => fault;

    public ReadOnlySpan<CanFrame> Receive()
    {
        listener.CatchUp();
        return inbox.Take(out fault).Span;
    }

    public void Send(in CanFrame frame) => listener.Use(frame, static (connection, frame) => connection.Send(frame));

    public void Dispose() => listener.Dispose();
}
