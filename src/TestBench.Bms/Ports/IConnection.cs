using TestBench.Core.Roles;
using TestBench.Ports;

namespace TestBench.Bms.Ports;

/// <summary>
/// An adapter or port from its opening until it is lost, when its calls throw <see cref="PortException"/>.
/// </summary>
internal interface IConnection : IDisposable
{
    /// <summary>Puts what has arrived in the inbox, waiting at most so long for something.</summary>
    /// <returns>Whether more may be waiting.</returns>
    bool Poll(TimeSpan wait);
}

internal interface ICanConnection : IConnection
{
    /// <summary>
    /// May be called during a poll. A frame that nobody acknowledges is the bus's silence, not a fault.
    /// </summary>
    void Send(in CanFrame frame);
}
