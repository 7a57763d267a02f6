using System.Text.RegularExpressions;

namespace TestBench.Cli.Tests;

/// <summary>The README and the pages under docs/ say what the program does.</summary>
public partial class ManualTests
{
    private static readonly string[] AllPages =
    [
        .. Directory.GetFiles(Repository.Root, "README.md")
            .Concat(Directory.GetFiles(Repository.Path("docs"), "*.md", SearchOption.AllDirectories))
            .Select(path => Path.GetRelativePath(Repository.Root, path)),
    ];

    public static TheoryData<string> Pages => [.. AllPages];

    public static TheoryData<string> PagesWithFiles => [.. AllPages.Where(page => FileMark().IsMatch(Read(page)))];

    [Theory]
    [MemberData(nameof(PagesWithFiles))]
    public void EveryWholeFileOnAPagePassesCheck(string page)
    {
        using var tool = new Tool();
        var examples = WholeFile().Matches(Read(page));
        Assert.Equal(FileMark().Count(Read(page)), examples.Count);

        // A later example may use an earlier one, or replace it.
        foreach (var example in examples.Reverse())
        {
            tool.Folder.Write(example.Groups["path"].Value, example.Groups["text"].Value);
        }

        Assert.All(examples, example =>
        {
            tool.Folder.Write(example.Groups["path"].Value, example.Groups["text"].Value);
            var outcome = tool.Run("check", example.Groups["path"].Value, "--offline");
            Assert.True(outcome is { ExitCode: 0, Error: "" }, outcome.Error);
        });
    }

    [Fact]
    public void EveryCommandLineParses()
    {
        var lines = AllPages
            .SelectMany(page => CommandLine().Matches(Read(page).Replace("\\\n", " ", StringComparison.Ordinal)))
            .Select(match => $"testbench {match.Groups["arguments"].Value}")
            .Where(line => !Synopsis().IsMatch(line))
            .ToList();

        Assert.NotEmpty(lines);
        Assert.All(lines, line => Assert.Empty(Tool.Parse(line).Errors.Select(error => error.Message)));
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void EveryLinkLeadsToAFile(string page) => Assert.All(
        Link().Matches(Read(page)).Select(link => link.Groups["path"].Value),
        path => Assert.True(Path.Exists(Repository.Path(Path.Combine(page, "..", path))), path));

    private static string Read(string page) => File.ReadAllText(Repository.Path(page)).ReplaceLineEndings("\n");

    [GeneratedRegex(@"^```\w*\n(?<text>(#.*\n)?# file: (?<path>\S+)(.*\n)*?)```", RegexOptions.Multiline)]
    private static partial Regex WholeFile();

    [GeneratedRegex(@"^\s*# file: ", RegexOptions.Multiline)]
    private static partial Regex FileMark();

    [GeneratedRegex(@" \[(--|[A-Z])")]
    private static partial Regex Synopsis();

    [GeneratedRegex(
        @"^ *(\$ )?(testbench|dotnet run .*TestBench\.Cli --) (?<arguments>.*?)( +[#|>&].*)?$", RegexOptions.Multiline)]
    private static partial Regex CommandLine();

    [GeneratedRegex(@"\]\((?<path>[^)#:]+)(#[^)]*)?\)")]
    private static partial Regex Link();
}
