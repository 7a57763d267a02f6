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
    [InlineData("procedure", null, "procedures/mine.yaml")]
    [InlineData("procedure", "certification", "procedures/mine.yaml")]
    [InlineData("details", null, "mine.yaml")]
    public void ANewFileIsInItsUsualFolderAndPointsToItsSchema(string kind, string? from, string path)
    {
        var outcome = tool.Run(["new", kind, "mine", .. from is null ? [] : new[] { "--from", from }]);

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
        var pointer = File.ReadLines(tool.Folder[path]).First().Split("$schema=")[1];
        Assert.True(File.Exists(Path.GetFullPath(Path.Combine(tool.Folder[path], "..", pointer))));
    }

    [Fact]
    public void NewFilesWorkTogetherAsTheyStand()
    {
        string[] kinds = ["pack", "rig", "procedure", "dialect", "details"];
        Assert.All(kinds, kind => Succeeds($"new {kind} my-{kind}"));
        var rig = File.ReadAllText(tool.Folder["rigs/my-rig.yaml"]);
        tool.Folder.Write("rigs/my-rig.yaml", rig.Replace("ea-ps", "my-dialect", StringComparison.Ordinal));

        Succeeds("check my-procedure --pack my-pack --rig my-rig --offline");
        Succeeds("run my-procedure --pack my-pack --rig sim --details my-details");
    }

    [Fact]
    public void APackWithAProposedSignalMapPassesAsItStands()
    {
        File.Copy(Repository.Path("rigs/packs/molina-24s.dbc"), tool.Folder["maker's bms.dbc"]);

        Assert.Equal(0, tool.Run("new", "pack", "mine", "--dbc", "maker's bms.dbc", "--cells", "12").ExitCode);

        Assert.Contains("..Cell12", File.ReadAllText(tool.Folder["rigs/packs/mine.yaml"]), StringComparison.Ordinal);
        Succeeds("run standard-cycle --pack mine --rig sim");
    }

    [Theory]
    [InlineData("lfp")]
    [InlineData("lead_acid")]
    public void APackOfAnotherChemistryPassesAsItStands(string chemistry)
    {
        Succeeds($"new pack mine --chemistry {chemistry} --cells 6");

        var written = File.ReadAllText(tool.Folder["rigs/packs/mine.yaml"]);
        Assert.Contains($"chemistry: {chemistry} ", written, StringComparison.Ordinal);
        Succeeds("run standard-cycle --pack mine --rig sim");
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

    private void Succeeds(string arguments)
    {
        var outcome = tool.Run(arguments.Split(' '));
        Assert.True(outcome.ExitCode == 0, $"{arguments}: {outcome.Error}{outcome.Out}");
    }
}
