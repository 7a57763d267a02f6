using System.Net;
using System.Net.Sockets;
using System.Text.Json.Nodes;

namespace TestBench.Cli.Tests.Commands;

public sealed class RigCommandTests : IDisposable
{
    private const string Identity = "EA Elektro-Automatik GmbH & Co. KG, PS 9200-70, 1960140001, V2.31";

    private readonly Tool tool = new();
    private readonly TcpListener supply = new(IPAddress.Loopback, 0);
    private readonly List<string> heard = [];
    private readonly Thread serving;

    public RigCommandTests()
    {
        supply.Start();
        serving = new Thread(Serve) { IsBackground = true };
    }

    [Fact]
    public void Probe_shows_identities_and_readings_and_only_asks()
    {
        WriteRig();
        var outcome = tool.Run("rig", "probe", "bench", "--dialogue");
        Assert.Equal(0, outcome.ExitCode);
        Assert.Equal(
            $"""
            supply: {Identity}
              roles                charger
              calibration          OVERDUE since 2020-01-31
              charger              on
              charger voltage      72.1 V
              charger current      no reading
            table: Shaker PC (operated by a person)
              roles                shaker

            """,
            outcome.Out.ReplaceLineEndings("\n"));
        Assert.Contains("supply > *IDN?", outcome.Error, StringComparison.Ordinal);
        serving.Join();
        Assert.Equal(["*IDN?", "MEAS:ARR?;OUTP?;STAT:QUES:COND?;STAT:OPER:COND?"], heard);
    }

    [Fact]
    public void Probe_names_what_is_unreachable_exits_2_and_still_reads_the_rest()
    {
        // Bound, so that nothing else can have the port, but not listening.
        using var closed = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        closed.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        WriteRig($$"""
              relays: { driver: modbus-tcp, address: {{closed.LocalEndPoint}} }
            heartbeat: { instrument: relays, coil: 0 }
            """);
        var outcome = tool.Run("rig", "probe", "bench.yaml", "--json");
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(
            $"'relays' at {closed.LocalEndPoint}: it cannot be reached (the connection was refused); check",
            outcome.Error,
            StringComparison.Ordinal);
        var instruments = JsonNode.Parse(outcome.Out)!["instruments"]!.AsArray();
        Assert.Equal([true, false, false], instruments.Select(instrument => (bool)instrument!["answers"]!));
        Assert.Equal(
            """{"charger":"on","charger_voltage":{"value":72.1,"unit":"V"},"charger_current":null}""",
            instruments[0]!["readings"]!.ToJsonString());
    }

    [Fact]
    public void Probe_of_a_rig_that_is_not_there_exits_2()
    {
        var outcome = tool.Run("rig", "probe", "no-such-bench");
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("there is no rig file 'no-such-bench'", outcome.Error, StringComparison.Ordinal);
    }

    public void Dispose()
    {
        supply.Dispose();
        tool.Dispose();
    }

    private void WriteRig(string more = "")
    {
        serving.Start();
        File.WriteAllText(Path.Combine(tool.Folder.Path, "bench.yaml"), $$"""
            charger: { instrument: supply, max_voltage: 200 V, max_current: 70 A }
            shaker: table
            instruments:
              supply:
                driver: ea-ps
                address: {{supply.LocalEndpoint}}
                timeout: 1 min
                calibration: { due: 2020-01-31 }
              table: { driver: person, description: Shaker PC }
            {{more}}
            """);
    }

    private void Serve()
    {
        try
        {
            using var client = supply.AcceptTcpClient();
            using var reader = new StreamReader(client.GetStream());
            using var writer = new StreamWriter(client.GetStream()) { AutoFlush = true };
            while (reader.ReadLine() is { } line)
            {
                heard.Add(line);
                writer.Write(line == "*IDN?" ? $"{Identity}\n" : "72.10V, 9.9E37A, 0W;ON;3072;512\n");
            }
        }
        catch (Exception error) when (error is SocketException or IOException or InvalidOperationException)
        {
            // The test has failed already, and says why.
        }
    }
}
