using System.Text.Json.Nodes;

namespace TestBench.Cli.Tests.Commands;

public sealed class ListCommandTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public void ALabsOwnFileIsShownWithItsPathInPlaceOfTheBuiltInOne()
    {
        tool.Folder.Write("rigs/packs/molina-24s.yaml", "title: Ours");

        var listed = tool.Run("list", "packs").Out;

        Assert.Matches(@"molina-24s +Ours \[rigs/packs/molina-24s.yaml\]", listed);
        Assert.Contains("reference-car", listed, StringComparison.Ordinal);
    }

    [Fact]
    public void JsonListsEveryKindInFull()
    {
        var faults = JsonNode.Parse(tool.Run("list", "--json").Out)?["faults"]?.AsArray();

        Assert.Equal(Directory.GetFiles(Repository.Path("rigs/simulated/faults")).Length, faults?.Count);
        var fault = Assert.Single(faults ?? [], fault => (string?)fault?["name"] == "charger-trips");
        Assert.Equal("built-in:rigs/simulated/faults/charger-trips.yaml", (string?)fault?["path"]);
        Assert.NotEmpty((string?)fault?["title"] ?? "");
    }

    [Fact]
    public void AnUnknownKindIsBadInput() => Assert.Equal(2, tool.Run("list", "biscuits").ExitCode);
}
