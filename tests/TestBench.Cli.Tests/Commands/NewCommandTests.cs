namespace TestBench.Cli.Tests.Commands;

public sealed class NewCommandTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Theory]
    [InlineData("pack", null, "rigs/packs/mine.yaml")]
    [InlineData("pack", "molina-24s", "rigs/packs/mine.yaml")]
    [InlineData("rig", null, "rigs/mine.yaml")]
    [InlineData("dialect", null, "rigs/instruments/mine.yaml")]
    [InlineData("dialect", "ea-el", "rigs/instruments/mine.yaml")]
    [InlineData("details", null, "mine.yaml")]
    public void ANewFileIsInItsUsualFolderAndPointsToItsSchema(string kind, string? from, string path)
    {
        var outcome = tool.Run(["new", kind, "mine", .. from is null ? [] : new[] { "--from", from }]);

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
        var pointer = File.ReadLines(tool.Folder[path]).First().Split("$schema=")[1];
        Assert.True(File.Exists(Path.GetFullPath(Path.Combine(tool.Folder[path], "..", pointer))));
    }

    [Fact]
    public void NothingIsOverwritten()
    {
        var (pack, schema) =
            (tool.Folder.Write("rigs/packs/a.yaml", "mine"), tool.Folder.Write("schemas/pack.json", "{}"));

        Assert.Equal(2, tool.Run("new", "pack", "a.yaml").ExitCode);
        Assert.Equal(0, tool.Run("new", "pack", "b").ExitCode);

        Assert.Equal(("mine", "{}"), (File.ReadAllText(pack), File.ReadAllText(schema)));
    }

    [Theory]
    [InlineData("pack molina-24s", "already the name of built-in:")]
    [InlineData("rig sim", "the simulated bench")]
    [InlineData("pack ../outside", "cannot name a file")]
    [InlineData("pack NUL", "cannot name a file")]
    [InlineData("pack mine --from molina", "there is no pack file 'molina'")]
    [InlineData("pack mine --dbc missing.dbc", "there is no dbc file 'missing.dbc'")]
    [InlineData("pack mine --cells 0", "write from 1 to 1000")]
    [InlineData("rig mine --cells 4", "go only with a new pack")]
    public void WhatCannotBeDoneIsRefusedAndLeavesNoFile(string arguments, string cause)
    {
        var outcome = tool.Run(["new", .. arguments.Split(' ')]);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
        Assert.Empty(Directory.EnumerateFileSystemEntries(tool.Folder.Path));
    }
}
