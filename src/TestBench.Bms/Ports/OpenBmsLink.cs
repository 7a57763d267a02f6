using TestBench.Bms.Can;
using TestBench.Core.Roles;
using TestBench.Core.Time;

namespace TestBench.Bms;

/// <summary>A link to a BMS, with the adapter or port that it holds open.</summary>
public sealed class OpenBmsLink : IBmsLink, IDisposable
{
    private readonly IBmsLink link;
    private readonly IDisposable port;
    private readonly SendingThread? sending;

    internal OpenBmsLink(BmsProtocol protocol, LinePort lines) =>
        (link, port) = (new SerialBmsLink(protocol, lines), lines);

    internal OpenBmsLink(BmsProtocol protocol, CanPort adapter, IClock clock)
    {
        (link, port) = (new CanBmsLink(protocol, adapter, sendsWhenRead: !clock.IsRealTime), adapter);
        if (clock.IsRealTime && protocol.SendsFrames)
        {
            sending = new SendingThread(new PeriodicSender(protocol.PeriodicFrames, adapter), clock);
        }
    }

    public string Name => link.Name;

    public BmsLayout Layout => link.Layout;

    public long SkippedLines => link.SkippedLines;

    public BmsReading Read(TimeSpan now)
    {
        sending?.Feed();
        return link.Read(now);
    }

    public IReadOnlyList<CanFrame> RecentFrames(TimeSpan since) => link.RecentFrames(since);

    public void Dispose()
    {
        sending?.Dispose();
        port.Dispose();
    }
}
