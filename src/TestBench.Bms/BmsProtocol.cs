using TestBench.Bms.Can;
using TestBench.Bms.Dbc;
using TestBench.Bms.Lines;
using TestBench.Bms.Mapping;
using TestBench.Core.Diagnostics;
using TestBench.Core.Files;
using TestBench.Core.Packs;
using TestBench.Core.Roles;

namespace TestBench.Bms;

public enum BmsTransport
{
    None,
    Can,
    Serial,
}

/// <summary>
/// How one pack's BMS talks: its pack file's <c>bms</c> key, checked against its DBC. It holds no state.
/// </summary>
public sealed class BmsProtocol
{
    private readonly SignalMap? map;

    private BmsProtocol(BmsDeclaration declaration, SignalMap? map) => (Declaration, this.map) = (declaration, map);

    public BmsTransport Transport =>
        map is null ? BmsTransport.None : Declaration.Dbc is null ? BmsTransport.Serial : BmsTransport.Can;

    public BmsLayout Layout => map?.Layout ?? BmsLayout.Nothing;

    /// <summary>How long a value is believed after it last arrived: three periods, and at least 5 s.</summary>
    public TimeSpan StaleAfter => map?.StaleAfter ?? TimeSpan.Zero;

    /// <summary>Whether the pack file names frames that the BMS needs from the bench.</summary>
    public bool SendsFrames => PeriodicFrames.Count > 0;

    internal BmsDeclaration Declaration { get; }

    internal IReadOnlyList<PeriodicFrame> PeriodicFrames { get; private init; } = [];

    internal IReadOnlyList<LineField> LineFields { get; private init; } = [];

    internal BmsLines LineForm => Declaration.Lines ?? throw new InvalidOperationException("This BMS prints no lines.");

    /// <returns>The protocol, or null after reporting what is wrong.</returns>
    public static BmsProtocol? Load(Pack pack, SourceFile packFile, IFileSource files, DiagnosticList diagnostics)
    {
        var before = diagnostics.ErrorsReported;
        var protocol = pack.Bms switch
        {
            { Dbc: { } name } bms =>
                files.Require(FileKind.Dbc, name, packFile, bms.PlaceOf(nameof(bms.Dbc)), diagnostics) is { } dbc
                    ? LoadCan(bms, pack.CellsInSeries, dbc, diagnostics)
                    : null,
            { Lines: { } lines } bms => LoadLines(bms, pack.CellsInSeries, lines, diagnostics),
            _ => new BmsProtocol(new BmsDeclaration(), null),
        };
        return diagnostics.ErrorsReported == before ? protocol : null;
    }

    internal SignalMap MapFor(BmsTransport transport) => map is not null && Transport == transport
        ? map
        : throw new InvalidOperationException($"This BMS's transport is {Transport}, not {transport}.");

    private static BmsProtocol? LoadCan(BmsDeclaration bms, int cells, SourceFile dbc, DiagnosticList diagnostics)
    {
        // Flaws in messages that the pack does not use would only bury what matters.
        var flaws = new DiagnosticList();
        if (DbcReader.Read(dbc, flaws) is not { } messages)
        {
            diagnostics.AddRange(flaws);
            return null;
        }

        var catalog = new DbcCatalog(dbc.Path, messages, flaws, diagnostics);
        var map = SignalMapBuilder.Build(bms, cells, catalog, diagnostics);
        var frames = bms.Send.Select(frame => PeriodicFrame.From(frame, catalog, diagnostics)).OfType<PeriodicFrame>();
        var protocol = new BmsProtocol(bms, map) { PeriodicFrames = [.. frames] };
        foreach (var message in (map?.Values ?? []).Select(value => ((CanField)value.Field).Message).Distinct())
        {
            diagnostics.AddRange(flaws.Where(flaw => flaw.Place == message.Place));
            if (message.CycleTime > map?.StaleAfter.TotalSeconds)
            {
                diagnostics.Warning(
                    bms.PlaceOf(nameof(bms.Period)),
                    FormattableString.Invariant(
                        $"by the DBC, {message.Name} comes only every {message.CycleTime} s, and would go stale"),
                    FormattableString.Invariant($"write 'period: {message.CycleTime} s'"));
            }
        }

        return protocol;
    }

    private static BmsProtocol? LoadLines(BmsDeclaration bms, int cells, BmsLines lines, DiagnosticList diagnostics)
    {
        var catalog = new LineCatalog(lines, diagnostics);
        return SignalMapBuilder.Build(bms, cells, catalog, diagnostics) is { } map
            ? new BmsProtocol(bms, map) { LineFields = catalog.Finish(map, bms.Place) }
            : null;
    }
}
