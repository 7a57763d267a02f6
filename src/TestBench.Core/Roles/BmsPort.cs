using System.ComponentModel;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;

namespace TestBench.Core.Roles;

public enum BmsAdapterKind
{
    Pcan,
    Slcan,
    Socketcan,
    Socketcand,
    Serial,
}

/// <summary>The rig file's <c>bms</c> key: where the BMS is plugged in. What it says is in the pack file.</summary>
public sealed record BmsPort : Section
{
    [Description("What connects the BMS: a CAN adapter, or 'serial' for one that prints lines of text.")]
    public required BmsAdapterKind Adapter { get; init; }

    [Description("The CAN channel: usb1 (the default) for pcan; can0 (the default) for socketcan and socketcand.")]
    public string? Channel { get; init; }

    [Description("The serial port of an slcan adapter or a serial BMS, such as COM3 or /dev/ttyUSB0.")]
    public string? Port { get; init; }

    [Description("HOST:PORT of socketcand, or of a network bridge that stands in for a serial port.")]
    public string? Address { get; init; }

    [Positive, Description("The serial port's speed; by default the pack file's for a serial BMS, 115200 for slcan.")]
    public int? Baud { get; init; }

    [Positive, Description("The CAN bit rate in bit/s, for pcan and slcan; by default the pack file's.")]
    public int? Bitrate { get; init; }

    [Positive, Description("The CAN FD data bit rate in bit/s, for pcan and slcan; by default the pack file's.")]
    public int? DataBitrate { get; init; }

    [Description("PEAK's CAN FD bit rate string, used in place of the timing worked out from the bit rates.")]
    public string? FdTiming { get; init; }

    [Description("Never send or acknowledge a frame (pcan, slcan). The bus then needs another node that acknowledges.")]
    public bool ListenOnly { get; init; }

    public override void Validate(DiagnosticList diagnostics)
    {
        string[] allowed = Adapter switch
        {
            BmsAdapterKind.Pcan =>
                [nameof(Channel), nameof(Bitrate), nameof(DataBitrate), nameof(FdTiming), nameof(ListenOnly)],
            BmsAdapterKind.Slcan =>
                [nameof(Port), nameof(Address), nameof(Baud), nameof(Bitrate), nameof(DataBitrate), nameof(ListenOnly)],
            BmsAdapterKind.Socketcan => [nameof(Channel)],
            BmsAdapterKind.Socketcand => [nameof(Channel), nameof(Address)],
            _ => [nameof(Port), nameof(Address), nameof(Baud)],
        };
        var adapter = KeyNames.Of(Adapter.ToString());
        foreach (var key in SectionKey.Of(GetType()))
        {
            var name = key.Property.Name;
            if (name != nameof(Adapter) && Has(name) && !allowed.Contains(name))
            {
                diagnostics.Error(
                    PlaceOf(name),
                    $"'{key.Name}' has no effect on the adapter '{adapter}'",
                    $"remove it; this adapter takes {string.Join(", ", allowed.Select(KeyNames.Of))}");
            }
        }

        if (Adapter == BmsAdapterKind.Socketcand && Address is null)
        {
            diagnostics.Error(Place, "socketcand needs an address", "add 'address: HOST:29536'");
        }

        if (allowed.Contains(nameof(Port)) && (Port is null) == (Address is null))
        {
            diagnostics.Error(
                Place,
                $"the adapter '{adapter}' needs either a port or an address",
                "write 'port: COM3' for a serial port, or 'address: HOST:PORT' for a network bridge");
        }
    }
}
