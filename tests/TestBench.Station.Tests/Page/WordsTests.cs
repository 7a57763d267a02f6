using System.Text.RegularExpressions;

namespace TestBench.Station.Tests.Page;

public partial class WordsTests
{
    private static readonly string Folder = Repository.Path("src/TestBench.Station/Page");

    [Fact]
    public void Every_text_of_the_page_has_its_Indonesian_with_the_same_blanks_and_none_is_unused()
    {
        var used = Directory.EnumerateFiles(Folder, "*.js", SearchOption.AllDirectories)
            .SelectMany(file => Use().Matches(File.ReadAllText(file)))
            .Select(match => match.Groups[1].Value);
        var translated = Translation().Matches(File.ReadAllText(Path.Combine(Folder, "kit/indonesian.js")))
            .ToDictionary(match => match.Groups[1].Value, match => match.Groups[2].Value);

        Assert.Equal(used.Distinct().Order(), translated.Keys.Order());
        Assert.All(translated, pair => Assert.Equal(Blanks(pair.Key), Blanks(pair.Value)));
    }

    private static IEnumerable<string> Blanks(string text) =>
        Blank().Matches(text).Select(match => match.Value).Order();

    [GeneratedRegex(@"\bt\(\s*'([^']*)'")]
    private static partial Regex Use();

    [GeneratedRegex(@"'([^'\n]*)':\s+'([^']*)',")]
    private static partial Regex Translation();

    [GeneratedRegex(@"\{\d\}")]
    private static partial Regex Blank();
}
