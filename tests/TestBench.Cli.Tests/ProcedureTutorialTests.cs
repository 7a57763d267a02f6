using System.Text.RegularExpressions;

namespace TestBench.Cli.Tests;

public sealed partial class ProcedureTutorialTests : IDisposable
{
    private readonly Tool tool = new();

    public ProcedureTutorialTests()
    {
        var page = File.ReadAllText(Repository.Path("docs/procedure-tutorial.md")).ReplaceLineEndings("\n");
        foreach (Match example in Example().Matches(page))
        {
            tool.Folder.Write(example.Groups["path"].Value, example.Value);
        }
    }

    public void Dispose() => tool.Dispose();

    [Theory]
    [InlineData(0, "first-try")]
    [InlineData(0, "cold-capacity")]
    [InlineData(1, "cold-capacity", "--set", "least_share=101 %")]
    [InlineData(3, "cold-capacity", "--fault", "ambient-too-warm")]
    public void Each_run_gives_the_verdict_that_the_page_says(int exitCode, params string[] arguments)
    {
        var outcome = tool.Run(["run", .. arguments, "--pack", "reference-motorcycle", "--rig", "sim"]);

        Assert.True(outcome.ExitCode == exitCode, outcome.Out + outcome.Error);
    }

    [GeneratedRegex(@"# file: (?<path>\S+)\n.*?(?=```)", RegexOptions.Singleline)]
    private static partial Regex Example();
}
