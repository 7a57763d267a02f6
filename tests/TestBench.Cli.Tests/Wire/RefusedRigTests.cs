using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;

namespace TestBench.Cli.Tests.Wire;

/// <summary>A rig that is sound but for one thing.</summary>
public sealed class RefusedRigTests : IDisposable
{
    private const string ChargerAddress = @"(?<=ea-ps, address: ')[^']+";

    private readonly Served served = new();

    public void Dispose() => served.Dispose();

    [Fact]
    public void A_missing_peak_library_is_named_with_what_to_install() =>
        AssertRefused("bms: .*", "bms: { adapter: pcan, channel: usb16 }", "PCAN", "install");

    [Fact]
    public void A_wrong_serial_port_is_named()
    {
        var port = served.Tool.Folder["ttyUSB9"];

        AssertRefused("bms: .*", $"bms: {{ adapter: slcan, port: '{port}' }}", port, "; ");
        AssertRefused(ChargerAddress, port, "charger", port, "; ");
    }

    [Fact]
    public void An_unreachable_instrument_is_named_with_its_address()
    {
        // Bound but not listening: the port refuses, and nobody else can take it.
        using var closed = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        closed.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        var address = closed.LocalEndPoint!.ToString()!;

        AssertRefused(ChargerAddress, address, "charger", address, "refused", "check");
    }

    [Fact]
    public void Another_instrument_than_the_one_named_is_refused() =>
        AssertRefused("driver: ea-ps,", "driver: ea-ps, identity: PS 9750,", "charger", "PS 9128", "PS 9750", "check");

    private void AssertRefused(string pattern, string replacement, params string[] words)
    {
        served.Tool.Folder.Write("mine.yaml", Regex.Replace(served.RigText, pattern, replacement));

        var outcome = served.Tool.Run("run", "overcharge", "--pack", Served.Pack, "--rig", "mine.yaml");

        Assert.Equal(ExitCode.BadInput, outcome.ExitCode);
        Assert.Matches(@"mine\.yaml:\d+:\d+: ", outcome.Error);
        Assert.All(words, word => Assert.Contains(word, outcome.Error));
        Assert.Empty(served.Server.Lines);
        Assert.False(Directory.Exists(served.Tool.Folder["reports"]));
    }
}
