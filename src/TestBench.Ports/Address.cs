using System.Globalization;
using System.Text.RegularExpressions;

namespace TestBench.Ports;

/// <summary>Where an instrument or an adapter is plugged in.</summary>
public abstract partial record Address
{
    public const string Forms = "write HOST:PORT, COM3, /dev/ttyUSB0, TCPIP::HOST::PORT::SOCKET or ASRL3::INSTR";

    /// <returns>Null for what is no address, such as a host with no port where there is no usual one.</returns>
    public static Address? Parse(string written, int? usualPort)
    {
        var text = written.Trim();
        if (VisaSerial().Match(text) is { Success: true } visa)
        {
            var port = visa.Groups["port"].Value;
            return port.All(char.IsAsciiDigit) ? NumberedPort(port) : Serial(port);
        }

        var network = VisaSocket().Match(text) is { Success: true } socket ? socket : HostAndPort().Match(text);
        return Serial(text) as Address ?? (network.Success ? Network(network, usualPort) : null);
    }

    private static SerialAddress? Serial(string text) =>
        text.StartsWith('/') ? new SerialAddress(text)
        : ComPort().IsMatch(text) ? new SerialAddress(text.ToUpperInvariant())
        : null;

    /// <summary>VISA counts serial ports from 1.</summary>
    private static SerialAddress? NumberedPort(string digits) =>
        !int.TryParse(digits, CultureInfo.InvariantCulture, out var number) || number < 1 ? null
        : new SerialAddress(OperatingSystem.IsWindows() ? $"COM{number}" : $"/dev/ttyS{number - 1}");

    private static TcpAddress? Network(Match match, int? usualPort)
    {
        var written = match.Groups["port"];
        var port = written.Success ? int.Parse(written.ValueSpan, CultureInfo.InvariantCulture) : usualPort;
        var host = match.Groups["host"].Value.Trim('[', ']').ToLowerInvariant();
        return port is >= 1 and <= 65535 && Uri.CheckHostName(host) != UriHostNameType.Unknown
            ? new TcpAddress(host, port.Value)
            : null;
    }

    [GeneratedRegex(@"^ASRL(?<port>[^:]+)(::INSTR)?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex VisaSerial();

    [GeneratedRegex(
        @"^TCPIP[0-9]*::(?<host>\[[0-9a-f:.]+\]|[^:\s]+)::(?<port>[0-9]{1,5})::SOCKET$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex VisaSocket();

    [GeneratedRegex(@"^(?<host>\[[0-9a-fA-F:.]+\]|[^:\s/]+)(:(?<port>[0-9]{1,5}))?$")]
    private static partial Regex HostAndPort();

    [GeneratedRegex("^COM[0-9]+$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ComPort();
}

public sealed record TcpAddress(string Host, int Port) : Address
{
    public override string ToString() =>
        Host.Contains(':', StringComparison.Ordinal) ? $"[{Host}]:{Port}" : $"{Host}:{Port}";
}

public sealed record SerialAddress(string Port) : Address
{
    public override string ToString() => Port;
}
