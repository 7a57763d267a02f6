using System.Text.Json.Nodes;

namespace TestBench.Cli.Tests.Commands;

public sealed class AnalyzeCommandTests : IDisposable
{
    private const string Log = "Waktu (menit);Arus (A);Tegangan (V)\n0;0;4,1\n30;2;3,5\n60;2;3,5\n90;0;3,6\nSelesai\n";

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public void Json_is_one_object_on_standard_output_and_warnings_go_to_standard_error()
    {
        tool.Folder.Write("uji.csv", Log);

        var outcome = tool.Run("analyze", "uji.csv", "--json");

        var json = JsonNode.Parse(outcome.Out)!;
        Assert.Equal(0, outcome.ExitCode);
        Assert.StartsWith(
            """{"kind":"discharge","start_s":0,"duration_s":3600,"capacity_ah":2,"energy_wh":7,"end_voltage_v":3.5,""",
            json["segments"]![1]!.ToJsonString());
        Assert.True(File.Exists((string?)json["plot"]));
        Assert.StartsWith("uji.csv:6:1: warning:", outcome.Error);
    }

    [Fact]
    public void The_options_reach_the_analysis()
    {
        tool.Folder.Write("raw.txt", "0 10\n1 2000\n2 2000\n3 10\n");

        var outcome = tool.Run(
            "analyze", "raw.txt", "--column", "time=1 [h]", "--column", "current=2 [mA]", "--positive", "charge",
            "--rest-current", "20mA", "--pack", "molina-24s", "--out", "here");

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
        Assert.Matches("2 +charge +0:00:00 +2:00:00 +4.0000", outcome.Out);
        Assert.True(File.Exists(tool.Folder["here/raw-txt-analysis.pdf"]));
    }

    [Theory]
    [InlineData("missing.csv: there is no such file", "missing.csv")]
    [InlineData("did you mean 'molina-24s'", "uji.csv", "--pack", "molina24s")]
    [InlineData("--rest-current", "uji.csv", "--rest-current", "5 V")]
    public void Bad_input_exits_with_2_and_says_why(string message, params string[] arguments)
    {
        tool.Folder.Write("uji.csv", Log);

        var outcome = tool.Run(["analyze", .. arguments]);

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Out));
        Assert.Contains(message, outcome.Error);
    }
}
