using TestBench.Core.Diagnostics;
using TestBench.Core.Files;
using TestBench.Lab.Files;

namespace TestBench.Lab.Tests.Files;

public sealed class FileCatalogTests : IDisposable
{
    private readonly TempFolder folder = new();

    private FileCatalog Catalog => new(folder.Path);

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("mine")]
    [InlineData(" mine ")]
    [InlineData("mine.yml")]
    [InlineData("rigs/packs/mine")]
    [InlineData("rigs\\packs\\mine.yml")]
    public void AFileIsFoundByNameOrPath(string name)
    {
        folder.Write("rigs/packs/mine.yml", "a: b");

        Assert.Equal("rigs/packs/mine.yml", Catalog.Find(FileKind.Pack, name)?.Path);
    }

    [Fact]
    public void TheFolderOfTheFileThatNamesItComesFirst()
    {
        folder.Write("rigs/packs/bms.dbc", "");
        folder.Write("customer/bms.dbc", "");

        var found = Catalog.Find(FileKind.Dbc, "bms", SourceFile.FromText("customer/pack.yaml", ""));

        Assert.Equal("customer/bms.dbc", found?.Path);
    }

    [Fact]
    public void AStrayFileDoesNotBecomeAPartOfABuiltInOne()
    {
        folder.Write("stray.yaml", "a: b");

        Assert.Null(Catalog.Find(FileKind.Procedure, "stray", SourceFile.FromText("built-in:procedures/x.yaml", "")));
    }

    [Theory]
    [InlineData("")]
    [InlineData("a\0b")]
    [InlineData("rigs")]
    public void WhatCannotNameAFileFindsNothing(string name)
    {
        folder.Write("rigs/bench.yaml", "a: b");

        Assert.Null(Catalog.Find(FileKind.Rig, name));
    }

    [Theory]
    [InlineData(FileKind.Pack, "big.yaml", InputLimits.YamlBytes, "larger than 2 MiB")]
    [InlineData(FileKind.Dbc, "big.dbc", InputLimits.DbcBytes, "larger than 32 MiB")]
    public void AFilePastItsSizeLimitIsRefusedUnread(FileKind kind, string name, int limit, string problem)
    {
        using (var file = File.Create(folder[name]))
        {
            file.SetLength(limit + 1);
        }

        var refusal = Assert.Throws<InputException>(() => Catalog.Find(kind, name));

        Assert.Contains(problem, refusal.Message, StringComparison.Ordinal);
    }
}
