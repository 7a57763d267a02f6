using System.Diagnostics;
using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Core.Files;
using TestBench.Instruments.Rigs;
using TestBench.Lab.Authoring;
using TestBench.Lab.Files;
using TestBench.Lab.Rigs;

namespace TestBench.Station.Runs;

/// <param name="Problem">Why no run can start on it.</param>
internal sealed record LabRig(string Name, string Title, bool IsSimulated, LocalText? Problem);

/// <summary>The files that the station offers. A request may name only these, and never a path.</summary>
internal sealed class Shelf(string workingFolder)
{
    private static readonly TimeSpan Freshness = TimeSpan.FromSeconds(5);

    private volatile Listing? listing;

    public FileCatalog Files { get; } = new(workingFolder);

    /// <summary>The lab's own rig files. Those built into the tool are examples, wired to nothing.</summary>
    public IReadOnlyList<LabRig> Rigs =>
        (listing is { } known && Stopwatch.GetElapsedTime(known.At) < Freshness ? known : listing = List()).Rigs;

    public IReadOnlyList<InventoryItem> Items(FileKind kind) =>
        Inventory.All.First(one => one.Kind == kind).Items(Files);

    public string Require(FileKind kind, string? name, string field) =>
        name is not null && Files.Names(kind).Contains(name) ? name : throw NotOffered(name, field);

    public string RequireRig(string name) =>
        name == SimulatedRigs.InProcess ? name : Rigs.FirstOrDefault(rig => rig.Name == name) switch
        {
            null => throw NotOffered(name, "rig"),
            { Problem: { } problem } => throw Refusal.Invalid("rig", problem),
            _ => name,
        };

    private static Refusal NotOffered(string? name, string field) => Refusal.Invalid(
        field, Words.Say($"'{name}' is not in the station's catalogue.", $"'{name}' tidak ada dalam katalog stasiun."));

    private Listing List() => new(
        Stopwatch.GetTimestamp(),
        [
            .. Items(FileKind.Rig)
                .Where(item => !item.Path.StartsWith(FileCatalog.BuiltInPrefix, StringComparison.Ordinal))
                .Select(item => Describe(item.Name, item.Title is { Length: > 0 } title ? title : item.Name)),
        ]);

    private LabRig Describe(string name, string title)
    {
        try
        {
            var diagnostics = new DiagnosticList();
            var file = Files.Require(FileKind.Rig, name, name);
            var rig = RigDefinition.Load(file, Files, diagnostics) ?? throw new InputException(diagnostics);
            return new LabRig(name, title, rig.Facts.IsSimulated, !rig.IsExample ? null : Words.Say(
                $"This is an example. Put the instruments' addresses in {file.Path}.",
                $"Ini hanya contoh. Isi alamat instrumen di {file.Path}."));
        }
        catch (InputException refusal)
        {
            return new LabRig(name, title, false, new LocalText(refusal.Message));
        }
    }

    private sealed record Listing(long At, IReadOnlyList<LabRig> Rigs);
}
