using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Simulation.Cells;

namespace TestBench.Simulation.Behaviours;

/// <summary>Reads the pack's unit file, lays each fault over it, and reads the cell file that they name.</summary>
internal static class BehaviourLoader
{
    public static Specimen? Load(SimulationOptions options, DiagnosticList diagnostics)
    {
        var before = diagnostics.ErrorsReported;
        var files = FilesOf(options, diagnostics).OfType<SourceFile>().ToList();
        DocumentNode merged = new MapNode([], options.PackFile.Place);
        foreach (var file in files)
        {
            // Each file is checked alone, so that a later one cannot hide its mistakes.
            if (YamlParser.Parse(file, diagnostics) is { } layer && Read(layer) is not null)
            {
                merged = Merge(merged, layer);
            }
        }

        if (diagnostics.ErrorsReported > before || Read(merged) is not { } behaviour)
        {
            return null;
        }

        var model = behaviour.Cells.Model ?? new Scalar(
            KeyNames.Of(options.Pack.Chemistry.ToString()).Replace('_', '-'), options.PackFile.Place);
        var namedIn = files.Find(file => file.Path == model.Place.File);
        return options.Files.Require(FileKind.SimulatedCell, model.Text, namedIn, model.Place, diagnostics) is { } found
            && DocumentReader.Read<CellModel>(found, diagnostics) is { } cell
            ? new Specimen(options.Pack, behaviour, cell, new Levels(options.Pack, diagnostics))
            : null;

        Behaviour? Read(DocumentNode node) => DocumentReader.Read<Behaviour>(node, diagnostics, options.Pack.Capacity);
    }

    private static IEnumerable<SourceFile?> FilesOf(SimulationOptions options, DiagnosticList diagnostics)
    {
        yield return options.Unit is { } unit
            ? options.Files.Require(FileKind.SimulatedUnit, unit, null, options.PackFile.Place, diagnostics)
            : options.Files.Find(FileKind.SimulatedUnit, options.PackFile.Name);
        foreach (var fault in options.Faults.Distinct())
        {
            yield return options.Files.Require(FileKind.Fault, fault, null, new SourcePlace("--fault"), diagnostics);
        }
    }

    /// <summary>Maps are merged key by key, lists are joined, and of two values the upper one counts.</summary>
    private static DocumentNode Merge(DocumentNode lower, DocumentNode upper) => (lower, upper) switch
    {
        (MapNode below, MapNode above) => new MapNode(
            [
                .. below.Entries.Where(entry => above[entry.Key.Text] is null),
                .. above.Entries.Select(entry => MergeEntry(below, entry)),
            ],
            above.Place),
        _ => upper,
    };

    private static MapEntry MergeEntry(MapNode below, MapEntry entry)
    {
        if (below[entry.Key.Text] is not { } lower)
        {
            return entry;
        }

        // A list of one may be written without its dash, so the key tells a list and not the node.
        var isList = KeyNames.Same(entry.Key.Text, nameof(TelemetryBehaviour.Upsets))
            || KeyNames.Same(entry.Key.Text, nameof(CellsBehaviour.Odd));
        return entry with
        {
            Value = isList
                ? new ListNode([.. ItemsOf(lower), .. ItemsOf(entry.Value)], entry.Value.Place)
                : Merge(lower, entry.Value),
        };
    }

    private static IReadOnlyList<DocumentNode> ItemsOf(DocumentNode node) =>
        node is ListNode list ? list.Items : [node];
}
