using TestBench.Bms.Can;
using TestBench.Core.Roles;

namespace TestBench.Bms;

/// <summary>Listens to a BMS on a CAN bus. The link counts as opened at its first reading.</summary>
public sealed class CanBmsLink : IBmsLink
{
    private readonly ICanAdapter adapter;
    private readonly FrameDecoder decoder;
    private readonly FrameHistory history = new();
    private readonly PeriodicSender? sender;

    public CanBmsLink(BmsProtocol protocol, ICanAdapter adapter)
        : this(protocol, adapter, sendsWhenRead: true)
    {
    }

    internal CanBmsLink(BmsProtocol protocol, ICanAdapter adapter, bool sendsWhenRead)
    {
        this.adapter = adapter;
        Layout = protocol.Layout;
        decoder = new FrameDecoder(protocol.MapFor(BmsTransport.Can));
        sender = sendsWhenRead && protocol.SendsFrames ? new PeriodicSender(protocol.PeriodicFrames, adapter) : null;
    }

    public string Name => adapter.Name;

    public BmsLayout Layout { get; }

    public BmsReading Read(TimeSpan now)
    {
        var frames = adapter.Receive();
        decoder.Take(frames);
        history.Add(frames);
        sender?.SendDue(now);
        return decoder.Keeper.At(now, adapter.Fault);
    }

    public IReadOnlyList<CanFrame> RecentFrames(TimeSpan since) => history.Since(since);
}
