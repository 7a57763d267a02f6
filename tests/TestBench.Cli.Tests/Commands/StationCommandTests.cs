using System.Net.Http.Json;
using TestBench.Cli.Tests.Wire;
using TestBench.Records.Runs;

namespace TestBench.Cli.Tests.Commands;

public class StationCommandTests
{
    [FactNeeding(Need.Linux)]
    public async Task Sigterm_brings_every_run_to_its_safe_state_before_the_station_exits()
    {
        using var folder = new TempFolder();
        folder.Write("procedures/drain.yaml", "title: Drain\nsteps:\n  - { discharge: { current: 2 A }, for: 2 h }\n");
        using var station = new ToolProcess(folder.Path, "station", "--port", "0");
        station.Await(() => station.Lines.Length > 0);
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        foreach (var serial in new[] { "SN-1", "SN-2" })
        {
            var order = new { rig = "sim", pack = "molina-24s", procedure = "drain", serial, @operator = "Sari" };
            using var response = await client.PostAsJsonAsync($"{station.Lines[0].Split(' ')[^1]}api/v1/runs", order);
            response.EnsureSuccessStatusCode();
        }

        station.Signal("TERM");

        Assert.Equal(0, station.End().ExitCode);
        var records = Directory.GetFiles(folder["reports"], "*.tbrun", SearchOption.AllDirectories);
        Assert.Equal(2, records.Length);
        foreach (var path in records)
        {
            using var record = RecordReader.OpenVerified(path);
            Assert.True(record.Events[^2].Flag(EventData.Confirmed));
            Assert.Equal("interrupted", record.Events[^1].Data[EventData.Status]);
        }
    }

    [Theory]
    [InlineData("--port", "70000", "there is no port 70000")]
    [InlineData("--listen", "bench", "is not an IP address")]
    [InlineData("--token-file", "missing", "the token cannot be read")]
    public void A_wrong_option_is_refused(string option, string value, string problem)
    {
        using var tool = new Tool();

        var outcome = tool.Run("station", option, value);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(problem, outcome.Error);
    }
}
