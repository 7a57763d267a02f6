using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;

namespace TestBench.Lab.Authoring;

/// <summary>A file that can be given by its name.</summary>
/// <param name="Title">Its title or description in English; null if it cannot be read.</param>
public sealed record InventoryItem(string Name, string? Title, string Path)
{
    public string? IndonesianTitle { get; init; }
}

/// <summary>The files of one kind that can be given by name, in the working folder or built into the tool.</summary>
/// <param name="Name">In the plural, as <c>testbench list</c> takes it.</param>
public sealed record Inventory(string Name, FileKind Kind)
{
    public static IReadOnlyList<Inventory> All { get; } =
    [
        new("procedures", FileKind.Procedure),
        new("standards", FileKind.Standard),
        new("packs", FileKind.Pack),
        new("rigs", FileKind.Rig),
        new("dialects", FileKind.Dialect),
        new("cells", FileKind.SimulatedCell),
        new("faults", FileKind.Fault),
    ];

    public IReadOnlyList<InventoryItem> Items(IFileSource files) =>
        [.. files.Names(Kind).Select(name => Describe(files, name))];

    private InventoryItem Describe(IFileSource files, string name)
    {
        try
        {
            var file = files.Find(Kind, name);
            var root = file is null ? null : YamlParser.Parse(file, new DiagnosticList()) as MapNode;
            return new InventoryItem(name, TitleOf(root, "en", "id"), file?.Path ?? name)
            {
                IndonesianTitle = TitleOf(root, "id", "en"),
            };
        }
        catch (InputException refusal)
        {
            return new InventoryItem(name, null, refusal.Diagnostics[0].Place.File);
        }
    }

    private static string? TitleOf(MapNode? root, string language, string otherwise)
    {
        if (root is null)
        {
            return null;
        }

        var title = root["title"] ?? root["description"];
        var text = (title is MapNode languages ? languages[language] ?? languages[otherwise] : title) as Scalar;
        return text?.Text.Trim().ReplaceLineEndings(" ") ?? "";
    }
}
