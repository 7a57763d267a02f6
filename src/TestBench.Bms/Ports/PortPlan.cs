using TestBench.Bms.Adapters;
using TestBench.Bms.Adapters.Pcan;
using TestBench.Bms.Can;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Roles;
using TestBench.Ports;

namespace TestBench.Bms.Ports;

/// <summary>A rig's BMS port, with what it leaves out filled in from the pack file.</summary>
internal sealed class PortPlan(BmsPort port, BmsProtocol protocol)
{
    private const int SlcanBaud = 115_200;

    // Less than the time after which a listener counts as hung.
    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(2.5);

    public string Channel => port.Channel?.Trim() ?? (port.Adapter == BmsAdapterKind.Pcan ? "usb1" : "can0");

    public string Name => port.Adapter switch
    {
        BmsAdapterKind.Pcan => $"the PCAN adapter {Channel}",
        BmsAdapterKind.Slcan => $"the SLCAN adapter at {port.Port ?? port.Address}",
        BmsAdapterKind.Socketcan => $"the CAN interface {Channel}",
        BmsAdapterKind.Socketcand => $"socketcand at {port.Address}",
        _ => port.Port is null ? $"the serial bridge at {port.Address}" : $"the serial port {port.Port}",
    };

    public SourcePlace Place => port.PlaceOf(
        port.Port is not null ? nameof(port.Port)
        : port.Address is not null ? nameof(port.Address)
        : nameof(port.Channel));

    public CanSettings Settings => new(
        port.Bitrate ?? protocol.Declaration.Bitrate,
        port.DataBitrate ?? protocol.Declaration.DataBitrate,
        port.FdTiming,
        port.ListenOnly);

    private TcpAddress? Server => Address.Parse(
        port.Address ?? "",
        port.Adapter == BmsAdapterKind.Socketcand ? SocketcandConnection.DefaultPort : null) as TcpAddress;

    public IByteChannel OpenChannel(CancellationToken cancellation) => Server is { } server
        ? TcpChannel.Open(server, Timeout, cancellation).KeepingAlive()
        : new SerialChannel(
            port.Port?.Trim() ?? "",
            port.Baud ?? (port.Adapter == BmsAdapterKind.Slcan ? SlcanBaud : protocol.Declaration.Baud),
            SerialParity.None,
            Timeout);

    public void Check(DiagnosticList diagnostics)
    {
        var isSerial = port.Adapter == BmsAdapterKind.Serial;
        if (protocol.Transport != (isSerial ? BmsTransport.Serial : BmsTransport.Can))
        {
            var (does, mend) = protocol.Transport switch
            {
                BmsTransport.Can => ("speaks CAN", "write 'adapter: pcan', 'slcan', 'socketcan' or 'socketcand'"),
                BmsTransport.Serial => ("prints lines on a serial port", "write 'adapter: serial' and its port"),
                _ => ("is not declared", "add 'bms' to the pack file"),
            };
            var adapter = KeyNames.Of(port.Adapter.ToString());
            diagnostics.Error(
                port.PlaceOf(nameof(port.Adapter)), $"the adapter is '{adapter}', and the pack's BMS {does}", mend);
            return;
        }

        if (port.Address is not null && Server is null)
        {
            diagnostics.Error(Place, $"'{port.Address}' is not an address", "write HOST:PORT");
        }

        if (port.Adapter == BmsAdapterKind.Pcan ? PcanCodes.ChannelOf(Channel) is null : !IsInterfaceName(Channel))
        {
            var example = port.Adapter == BmsAdapterKind.Pcan ? "usb1 to usb16, pci1 or lan1" : "a name such as can0";
            diagnostics.Error(port.PlaceOf(nameof(port.Channel)), $"'{Channel}' is not a channel", $"write {example}");
        }

        if (port.ListenOnly && protocol.SendsFrames)
        {
            diagnostics.Error(
                port.PlaceOf(nameof(port.ListenOnly)),
                "the adapter is to listen only, and the pack file has frames to send",
                "remove 'listen_only' here, or 'send' there");
        }

        if (port.Adapter is BmsAdapterKind.Pcan or BmsAdapterKind.Slcan)
        {
            CheckBitrates(diagnostics);
        }
    }

    private static bool IsInterfaceName(string name) =>
        name.Length is > 0 and < 16
            && name.All(character => char.IsAsciiLetterOrDigit(character) || character is '_' or '-' or '.');

    private void CheckBitrates(DiagnosticList diagnostics)
    {
        var (settings, isPcan, bms) = (Settings, port.Adapter == BmsAdapterKind.Pcan, protocol.Declaration);
        var rates = isPcan ? PcanCodes.Bitrates.Keys : SlcanConnection.Bitrates;
        if (!(isPcan && settings.IsFd) && !rates.Contains(settings.Bitrate))
        {
            diagnostics.Error(
                port.Bitrate is null ? bms.PlaceOf(nameof(bms.Bitrate)) : port.PlaceOf(nameof(port.Bitrate)),
                $"{Name} has no bit rate of {settings.Bitrate} bit/s",
                $"write one of: {string.Join(", ", rates.Order())}");
        }

        if (settings is { DataBitrate: { } data, FdTiming: null }
            && (isPcan
                ? PcanCodes.FdTiming(settings.Bitrate, data) is null
                : !SlcanConnection.DataBitrates.Contains(data)))
        {
            diagnostics.Error(
                port.DataBitrate is null
                    ? bms.PlaceOf(nameof(bms.DataBitrate))
                    : port.PlaceOf(nameof(port.DataBitrate)),
                $"{Name} cannot do CAN FD at {settings.Bitrate} and {data} bit/s",
                isPcan ? "check the rates, or give the rig 'fd_timing'" : "write 2000000 or 5000000");
        }

        var needsFd = protocol.PeriodicFrames.Any(periodic => periodic.Frame.IsFd)
            || protocol.MapFor(BmsTransport.Can).Values.Any(value => value.Field is CanField { Message.IsFd: true });
        if (needsFd && !settings.IsFd)
        {
            diagnostics.Error(
                bms.Place, "the BMS speaks CAN FD, and its data bit rate is not given", "add 'data_bitrate: 2000000'");
        }
    }
}
