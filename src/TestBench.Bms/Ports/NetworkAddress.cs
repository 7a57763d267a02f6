using System.Globalization;
using System.Text.RegularExpressions;

namespace TestBench.Bms.Ports;

internal sealed partial record NetworkAddress(string Host, int Port)
{
    /// <summary>Reads HOST:PORT, [IPv6]:PORT or TCPIP::HOST::PORT::SOCKET.</summary>
    public static NetworkAddress? Read(string text, int? defaultPort)
    {
        var match = Form().Match(text.Trim());
        var port = match.Groups["port"].Success
            ? int.Parse(match.Groups["port"].Value, CultureInfo.InvariantCulture)
            : defaultPort;
        return match.Success && port is > 0 and <= ushort.MaxValue ? new(match.Groups["host"].Value, port.Value) : null;
    }

    [GeneratedRegex(
        @"^(?:TCPIP[0-9]*::(?<host>[\w.-]+)::(?<port>[0-9]{1,5})::SOCKET"
        + @"|(?:(?<host>[\w.-]+)|\[(?<host>[0-9a-f:.]+)\])(?::(?<port>[0-9]{1,5}))?)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Form();
}
