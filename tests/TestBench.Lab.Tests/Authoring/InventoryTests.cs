using TestBench.Core.Files;
using TestBench.Lab.Authoring;
using TestBench.Lab.Files;

namespace TestBench.Lab.Tests.Authoring;

public class InventoryTests
{
    [Fact]
    public void ALabsOwnFilesAreListedAndABrokenOneHidesNoOther()
    {
        using var folder = new TempFolder();
        folder.Write("rigs/packs/mine.yaml", "title: { en: My pack, id: Pak saya }");
        folder.Write("rigs/packs/broken.yaml", "title: [");
        folder.Write("rigs/packs/huge.yaml", new string('#', InputLimits.YamlBytes + 1));

        var items = new Inventory("packs", FileKind.Pack).Items(new FileCatalog(folder.Path));

        Assert.Contains(
            new InventoryItem("mine", "My pack", "rigs/packs/mine.yaml") { IndonesianTitle = "Pak saya" }, items);
        Assert.Contains(new InventoryItem("broken", null, "rigs/packs/broken.yaml"), items);
        Assert.Contains(new InventoryItem("huge", null, "rigs/packs/huge.yaml"), items);
    }
}
