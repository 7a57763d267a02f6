namespace TestBench.Cli.Tests.Commands;

public sealed class SchemaCommandTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public void EverySchemaIsWrittenAndOneCanBePrinted()
    {
        Assert.Equal(0, tool.Run("schema").ExitCode);

        Assert.Equal(NamesIn(Repository.Path("schemas")), NamesIn(tool.Folder["schemas"]));
        Assert.Equal(File.ReadAllText(tool.Folder["schemas/pack.json"]), tool.Run("schema", "pack").Out);
    }

    [Fact]
    public void AFolderThatCannotBeMadeIsBadInput()
    {
        tool.Folder.Write("taken", "");

        var outcome = tool.Run("schema", "--out", "taken");

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("cannot be written", outcome.Error, StringComparison.Ordinal);
    }

    private static IEnumerable<string?> NamesIn(string folder) =>
        Directory.GetFiles(folder).Select(Path.GetFileName).Order(StringComparer.Ordinal);
}
