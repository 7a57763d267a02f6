using System.Text.Json.Nodes;
using System.Xml.Linq;
using TestBench.Core;
using TestBench.Core.Roles;
using TestBench.Records.Runs;

namespace TestBench.Cli.Tests.Commands;

/// <summary><c>verify</c> and <c>export</c>.</summary>
public sealed class RecordCommandTests : IDisposable
{
    private const string Record = "run.tbrun";

    private readonly Tool tool = new();

    public RecordCommandTests()
    {
        var header = new RunHeader
        {
            RunId = "R1",
            Subject = "look",
            Pack = "none",
            Rig = "none",
            Standard = "none",
            Serial = "SN-1",
            StartedUtc = DateTimeOffset.UnixEpoch,
            ToolVersion = "0",
            RigFacts = new RigFacts("none"),
            Bms = BmsLayout.Nothing,
        };
        using var writer = RecordWriter.Create(tool.Folder[Record], header, []);
        writer.Add(new RecordEvent(TimeSpan.Zero, EventKind.Answered, new LocalText("It leaks.")));
    }

    public void Dispose() => tool.Dispose();

    [Fact]
    public void Verify_exits_with_0_only_for_an_intact_record_with_the_given_digest()
    {
        var intact = tool.Run("verify", Record, "--json");
        var digest = (string?)JsonNode.Parse(intact.Out)!["digest"];

        Assert.Equal(0, intact.ExitCode);
        Assert.Equal(0, tool.Run("verify", Record, "--digest", digest!).ExitCode);
        Assert.Equal(1, tool.Run("verify", Record, "--digest", new string('0', 64)).ExitCode);
        Assert.Equal(2, tool.Run("verify", "other.tbrun").ExitCode);
    }

    [Fact]
    public void Verify_names_a_changed_answer()
    {
        var bytes = File.ReadAllBytes(tool.Folder[Record]);
        "It holds."u8.CopyTo(bytes.AsSpan(bytes.AsSpan().IndexOf("It leaks."u8)));
        File.WriteAllBytes(tool.Folder[Record], bytes);

        var outcome = tool.Run("verify", Record);

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("the event Answered at 0 s (entry 3) was changed", outcome.Out);
    }

    [Theory]
    [InlineData("csv", "copy.csv", "copy.csv")]
    [InlineData("parquet", "new/", "new/run.bdf.parquet")]
    public void Export_writes_where_it_is_told_and_prints_the_path(string format, string target, string path)
    {
        var outcome = tool.Run("export", Record, "--format", format, "--out", target);

        Assert.Equal((0, tool.Folder[path]), (outcome.ExitCode, outcome.Out.TrimEnd()));
        Assert.True(File.Exists(tool.Folder[path]));
    }

    [Fact]
    public void An_exported_run_gives_analyze_the_capacities_that_it_measured_and_a_build_server_its_verdict()
    {
        JsonNode Json(params string[] arguments) => JsonNode.Parse(tool.Run([.. arguments, "--json"]).Out)!;
        var run = Json("run", "standard-cycle", "--pack", "molina-24s", "--rig", "sim");
        string Export(string format) => tool.Run("export", (string)run["record"]!, "--format", format).Out.TrimEnd();

        foreach (var format in new[] { "csv", "parquet" })
        {
            var segments = Json("analyze", Export(format))["segments"]!.AsArray();
            foreach (var kind in new[] { "discharge", "charge" })
            {
                var measured = (double)run["tests"]![0]!["measurements"]![$"{kind}d"]!["value"]!;
                var segment = Assert.Single(segments, segment => (string?)segment!["kind"] == kind)!;
                Assert.Equal(measured, (double)segment["capacity_ah"]!, measured * 5e-4);
            }
        }

        var test = XDocument.Load(Export("junit")).Descendants("testcase").Single();
        Assert.Equal("standard-cycle", test.Attribute("name")?.Value);
        Assert.Equal(["system-out"], test.Elements().Select(element => element.Name.LocalName));
    }

    [Fact]
    public void Export_suggests_a_format()
    {
        var outcome = tool.Run("export", Record, "--format", "parket");

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("'parquet'", outcome.Error);
    }
}
