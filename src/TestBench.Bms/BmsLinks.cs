using TestBench.Bms.Adapters;
using TestBench.Bms.Adapters.Pcan;
using TestBench.Bms.Ports;
using TestBench.Core.Diagnostics;
using TestBench.Core.Roles;
using TestBench.Core.Time;
using TestBench.Ports;

namespace TestBench.Bms;

/// <summary>
/// Opens the port that a rig file names. Opening throws <see cref="InputException"/>, which says what is missing and
/// what to do; after that a loss only makes the link unsound until it has reconnected. On a clock that is not real time
/// there are no threads: each read takes what has arrived, at the clock's time.
/// </summary>
public static class BmsLinks
{
    /// <summary>Reports what speaks against this port for this BMS, without opening it.</summary>
    public static void Check(BmsPort port, BmsProtocol protocol, DiagnosticList diagnostics) =>
        new PortPlan(port, protocol).Check(diagnostics);

    public static OpenBmsLink Open(BmsPort port, BmsProtocol protocol, IClock clock) =>
        port.Adapter == BmsAdapterKind.Serial
            ? new OpenBmsLink(protocol, OpenLines(port, protocol, clock))
            : new OpenBmsLink(protocol, OpenAdapter(port, protocol, clock), clock);

    public static CanPort OpenAdapter(BmsPort port, BmsProtocol protocol, IClock clock) =>
        OpenAdapter(port, protocol, clock, () => new NativePcanApi(NativePcanApi.LibraryName));

    public static LinePort OpenLines(BmsPort port, BmsProtocol protocol, IClock clock) =>
        Opening(port, protocol, plan => new LinePort(plan.Name, plan.OpenChannel, clock));

    internal static CanPort OpenAdapter(BmsPort port, BmsProtocol protocol, IClock clock, Func<IPcanApi> loadPcan) =>
        Opening(port, protocol, plan =>
        {
            var pcan = port.Adapter == BmsAdapterKind.Pcan ? loadPcan() : null;
            return new CanPort(plan.Name, Connect, clock);

            ICanConnection Connect(Inbox<CanFrame> inbox, CancellationToken cancellation) => port.Adapter switch
            {
                _ when pcan is not null && PcanCodes.ChannelOf(plan.Channel) is { } channel =>
                    new PcanConnection(pcan, channel, plan.Settings, inbox, clock),
                BmsAdapterKind.Slcan =>
                    new SlcanConnection(plan.OpenChannel(cancellation), plan.Settings, inbox, clock),
                BmsAdapterKind.Socketcan => SocketCanConnection.Open(plan.Channel, inbox, clock),
                BmsAdapterKind.Socketcand =>
                    new SocketcandConnection(plan.OpenChannel(cancellation), plan.Channel, inbox, clock),
                _ => throw new ArgumentException("This is no CAN adapter.", nameof(port)),
            };
        });

    private static T Opening<T>(BmsPort port, BmsProtocol protocol, Func<PortPlan, T> open)
    {
        var plan = new PortPlan(port, protocol);
        var diagnostics = new DiagnosticList();
        plan.Check(diagnostics);
        diagnostics.ThrowIfErrors();
        try
        {
            return open(plan);
        }
        catch (PortException error)
        {
            throw new InputException(plan.Place, $"{plan.Name} {error.Message}", error.Mend);
        }
    }
}
