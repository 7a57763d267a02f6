using System.Globalization;
using System.Text.RegularExpressions;

namespace TestBench.Bms.Adapters.Pcan;

/// <summary>PCAN-Basic's numbers for channels and bit rates.</summary>
internal static partial class PcanCodes
{
    private const int ClockHz = 80_000_000;
    private const double SamplePoint = 0.8;

    public static IReadOnlyDictionary<int, ushort> Bitrates { get; } = new Dictionary<int, ushort>
    {
        [5_000] = 0x7F7F,
        [10_000] = 0x672F,
        [20_000] = 0x532F,
        [33_333] = 0x8B2F,
        [47_619] = 0x1414,
        [50_000] = 0x472F,
        [83_333] = 0x852B,
        [95_238] = 0xC34E,
        [100_000] = 0x432F,
        [125_000] = 0x031C,
        [250_000] = 0x011C,
        [500_000] = 0x001C,
        [800_000] = 0x0016,
        [1_000_000] = 0x0014,
    };

    /// <summary>Reads usb1, pci2 or lan3, or PEAK's own PCAN_USBBUS1.</summary>
    public static ushort? ChannelOf(string name)
    {
        var match = ChannelName().Match(name.Trim());
        var number = match.Success ? int.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture) : 0;
        return number is < 1 or > 16 ? null : (ushort)(number + match.Groups[1].Value.ToUpperInvariant() switch
        {
            "USB" => number <= 8 ? 0x50 : 0x500,
            "PCI" => number <= 8 ? 0x40 : 0x400,
            _ => 0x800,
        });
    }

    /// <returns>The bit rate string, or null if the adapter's clock cannot give both rates exactly.</returns>
    public static string? FdTiming(int bitrate, int dataBitrate) =>
        Phase("nom", bitrate, 256, 128) is { } nominal && Phase("data", dataBitrate, 32, 16) is { } data
            ? $"f_clock_mhz={ClockHz / 1_000_000},{nominal},{data}"
            : null;

    private static string? Phase(string name, int bitrate, int longestBefore, int longestAfter) =>
    (
        from divider in Enumerable.Range(1, 1024)
        where ClockHz % ((long)divider * bitrate) == 0
        let quanta = ClockHz / divider / bitrate
        let after = (int)Math.Round(quanta * (1 - SamplePoint))
        let before = quanta - 1 - after
        where quanta >= 5 && before <= longestBefore && after <= longestAfter
        select $"{name}_brp={divider},{name}_tseg1={before},{name}_tseg2={after},{name}_sjw={after}"
    ).FirstOrDefault();

    [GeneratedRegex(
        "^(?:pcan_)?(usb|pci|lan)(?:bus)? ?([0-9]{1,2})$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ChannelName();
}
