using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;

namespace TestBench.Core.Tests.Documents;

public class YamlLimitsTests
{
    [Fact]
    public void TheSizeOfAFileIsLimited()
    {
        var largest = "a: b\n#".PadRight(InputLimits.YamlBytes, 'x');

        Assert.Null(Refusal(largest));
        Assert.Equal("the file is larger than 2 MiB", Refusal(largest + "x"));
    }

    [Fact]
    public void NestingIsLimited()
    {
        Assert.Null(Refusal(Nested(InputLimits.YamlNesting)));
        Assert.Equal("the file nests more than 64 levels deep", Refusal(Nested(InputLimits.YamlNesting + 1)));
        Assert.Equal("the file nests more than 64 levels deep", Refusal(Nested(500_000)));
    }

    [Fact]
    public void NestingThroughAliasesCountsToo()
    {
        var text = $"- &deep {Nested(40)}\n- {Nested(40, "*deep")}";

        Assert.Equal("the file nests more than 64 levels deep", Refusal(text));
    }

    [Fact]
    public void AliasesAreLimited()
    {
        static string With(int aliases) => "- &a x\n" + string.Concat(Enumerable.Repeat("- *a\n", aliases));

        Assert.Null(Refusal(With(InputLimits.YamlAliases)));
        Assert.Equal("the file has more than 1000 aliases", Refusal(With(InputLimits.YamlAliases + 1)));
    }

    [Fact]
    public void AliasesThatMultiplyAreRefusedBeforeTheyAreWrittenOut()
    {
        var levels = Enumerable.Range(1, 30).Select(level => $"- &a{level} [*a{level - 1}, *a{level - 1}]\n");

        Assert.Equal(
            "with its aliases written out the file holds more than 500000 values",
            Refusal("- &a0 x\n" + string.Concat(levels)));
    }

    [Fact]
    public void AnAliasCannotHoldItself() => Assert.Equal("no anchor '&a' comes before this", Refusal("&a [*a]"));

    private static string Nested(int depth, string core = "") => new string('[', depth) + core + new string(']', depth);

    private static string? Refusal(string text)
    {
        var diagnostics = new DiagnosticList();
        var root = YamlParser.Parse(SourceFile.FromText("big.yaml", text), diagnostics);
        Assert.Equal(root is null, diagnostics.HasErrors);
        return diagnostics.SingleOrDefault()?.Problem;
    }
}
