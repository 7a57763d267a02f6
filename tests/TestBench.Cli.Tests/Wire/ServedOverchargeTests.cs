using System.Text.Json.Nodes;

namespace TestBench.Cli.Tests.Wire;

public sealed class ServedOverchargeTests
{
    /// <summary>
    /// At this speed a hold-up of 0.1 s is 20 s to the pack, and can fail it on silence or accuracy. So the test asks
    /// for what no load on the machine changes: the trip is found and judged, and the bench ends up off.
    /// </summary>
    [Fact]
    public void Overcharge_runs_in_real_time_against_a_served_bench()
    {
        using var served = new Served(BriskPack.Text(Served.Pack), "--speed", "200");
        var settings = BriskPack.Settings.Append(new("overcharge.current", "C/2"))
            .SelectMany(setting => new[] { "--set", $"{setting.Key}={setting.Value}" });

        using var run = served.Start(
            ["run", "overcharge", "--pack", Served.Pack, "--rig", Served.Rig, "--json", .. settings]);
        var outcome = run.End();

        var result = JsonNode.Parse(outcome.Out)!;
        var test = result["tests"]![0]!;
        var interrupts = test["criteria"]!.AsArray().Single(check => (string?)check!["id"] == "interrupts-charge")!;
        Assert.Equal(("completed", true), ((string?)result["status"], (bool?)result["simulated"]));
        Assert.Equal("PASS", (string?)interrupts["verdict"]);
        Assert.InRange((double)test["measurements"]!["trip_voltage"]!["value"]!, 83, 85);
        Assert.DoesNotContain(served.Server.Lines, line => line.Contains("refused", StringComparison.Ordinal));
        served.Server.Await(() => !served.IsAnythingOn);
    }
}
