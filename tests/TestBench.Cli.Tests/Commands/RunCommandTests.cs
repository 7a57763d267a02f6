using System.Text.Json.Nodes;

namespace TestBench.Cli.Tests.Commands;

public class RunCommandTests
{
    private static readonly string[] Overcharge = ["run", "overcharge", "--pack", "molina-24s", "--rig", "sim"];

    [Fact]
    public void The_first_command_prints_PASS_and_writes_the_record_the_report_the_plots_and_the_log()
    {
        using var tool = new Tool();

        var run = tool.Run([.. Overcharge, "--serial", "../SN 1"]);

        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.Contains("Trip voltage: 99.19 V", run.Out);
        Assert.Contains("PASS (SIMULATED)", run.Out);
        var written = Directory.GetFiles(tool.Folder["reports/_SN_1"]);
        Assert.Equal([".log", ".pdf", ".png", ".tbrun"], written.Select(Path.GetExtension).Distinct().Order());
        Assert.Contains(
            "The pack broke the current.", File.ReadAllText(written.Single(path => Path.GetExtension(path) == ".log")));
    }

    [Theory]
    [InlineData("no-overvoltage-trip", "FAIL", 1, "en-US")]
    [InlineData("charger-trips", "INCONCLUSIVE", 3, "de-DE")]
    [InlineData("noisy-readings", "PASS", 0, "id-ID")]
    public void Run_and_judge_print_the_same_object_and_exit_by_the_verdict(
        string fault, string verdict, int exitCode, string culture)
    {
        using var tool = new Tool();
        Outcome run;
        using (new CultureScope(culture))
        {
            run = tool.Run([.. Overcharge, "--fault", fault, "--set", "rest_time=0,6 jam", "--json"]);
        }

        var json = JsonNode.Parse(run.Out)!;
        var judged = tool.Run("judge", (string)json["record"]!, "--json");

        Assert.Equal((exitCode, exitCode, run.Out), (run.ExitCode, judged.ExitCode, judged.Out));
        Assert.Equal(
            (verdict, "completed", true),
            ((string?)json["verdict"], (string?)json["status"], (bool)json["simulated"]!));
        Assert.Contains("36 min in place of 30 min", (string?)json["deviations"]![0]);
        Assert.Equal("V", (string?)json["tests"]![0]!["measurements"]!["trip_voltage"]!["unit"]);
        Assert.True(File.Exists((string?)json["report"]));
    }

    [Fact]
    public void Report_makes_one_dossier_of_separate_runs_and_overwrites_nothing()
    {
        using var tool = new Tool();
        tool.Run("run", "standard-cycle", "--pack", "molina-24s", "--rig", "sim", "--serial", "A");
        tool.Run([.. Overcharge, "--serial", "A"]);
        var records = Directory.GetFiles(tool.Folder["reports/A"], "*.tbrun");

        Assert.Equal(0, tool.Run(["report", .. records, "--language", "id"]).ExitCode);
        Assert.Equal(0, tool.Run("report", records[0]).ExitCode);

        Assert.Single(Directory.GetFiles(tool.Folder["reports/A"], "dossier-*-id.pdf"));
        Assert.Equal(4, Directory.GetFiles(tool.Folder["reports/A"], "*.pdf").Length);
        Assert.Contains("nothing to resume", tool.Run("resume", records[0]).Error);
    }

    [Theory]
    [InlineData("--set", "rest_tme=1 h", "did you mean 'rest_time'?")]
    [InlineData("--set", "rest_time", "is not NAME=VALUE")]
    [InlineData("--set", "rest_time=5 V", "a voltage")]
    [InlineData("--fault", "charger-trip", "did you mean 'charger-trips'?")]
    [InlineData("--standard", "sni", "there is no standard file 'sni'")]
    [InlineData("--speed", "fast", "is not a speed")]
    [InlineData("--details", "lab.yaml", "there is no report details file")]
    public void A_wrong_option_exits_2_and_writes_nothing(string option, string value, string message)
    {
        using var tool = new Tool();

        var run = tool.Run([.. Overcharge, option, value]);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error);
        Assert.Empty(Directory.GetFileSystemEntries(tool.Folder.Path));
    }
}
