using TestBench.Bms;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Core.Packs;
using TestBench.Instruments.Dialects;
using TestBench.Instruments.Rigs;
using TestBench.Instruments.Rigs.Sections;
using TestBench.Lab.Authoring;
using TestBench.Lab.Rigs;
using TestBench.Lab.Runs;
using TestBench.Procedures.Claims;
using TestBench.Procedures.Compilation;
using TestBench.Procedures.Files;
using TestBench.Reports;
using TestBench.Simulation.Behaviours;
using TestBench.Simulation.Cells;

namespace TestBench.Lab.Checking;

/// <summary>Checks a file of any kind, which it tells by the file's keys.</summary>
/// <param name="context">The pack, rig, standard and settings for a procedure. With no pack, any that fits.</param>
public sealed class FileCheck(IFileSource files, RunRequest context, DiagnosticList diagnostics)
{
    private static readonly FileKind[] Named =
        [FileKind.Procedure, FileKind.Pack, FileKind.Rig, FileKind.Standard, FileKind.Dialect, FileKind.Fault];

    /// <returns>The run, if the file is a sound procedure or campaign.</returns>
    public Preparation? Check(string name)
    {
        try
        {
            return Check(name, Named.Select(kind => files.Find(kind, name)).FirstOrDefault(file => file is not null));
        }
        catch (InputException refusal)
        {
            diagnostics.AddRange(refusal.Diagnostics);
            return null;
        }
    }

    /// <summary>Prepares a procedure for the pack that is given, or else for the one that suits it best.</summary>
    public Preparation? Prepare(string subject)
    {
        var best = BestPack(context with { Subject = subject });
        if (context.Rig is null && best.Found.Any(diagnostic => diagnostic.IsUnmetNeed))
        {
            // What it needs may be a rig's, and with none named the simulator stands in.
            var simulated = BestPack(context with { Subject = subject, Rig = SimulatedRigs.InProcess });
            best = simulated.Run is null ? best : simulated;
        }

        diagnostics.AddRange(best.Found);
        return best.Run;
    }

    private (Preparation? Run, DiagnosticList Found) BestPack(RunRequest request)
    {
        var tries = new List<(Preparation? Run, DiagnosticList Found, string? PackFile)>();
        foreach (var pack in request.Pack == "" ? files.Names(FileKind.Pack) : [request.Pack])
        {
            var found = new DiagnosticList();
            var run = Preparation.Load(request with { Pack = pack }, files, found);
            tries.Add((run, found, files.Find(FileKind.Pack, pack)?.Path));
        }

        var best = tries.MinBy(one => Unfitness(one.Run, one.Found, one.PackFile));
        return (best.Run, best.Found);
    }

    // A pack that is faulty itself, or lacks what the procedure needs, hides the procedure's own mistakes.
    private static (bool, bool, int, int) Unfitness(Preparation? run, DiagnosticList found, string? packFile) => (
        run is null,
        found.Any(diagnostic => diagnostic.IsUnmetNeed || diagnostic.Place.File == packFile),
        found.Count,
        -run?.Plan.Tests.Sum(test => test.Checks.Count) ?? 0);

    private static Type KindOf(SourceFile file, DocumentNode document)
    {
        var keys = (document as MapNode)?.Entries.Select(entry => entry.Key.Text).ToList() ?? [];
        var firstLine = file.ReadText().Split('\n')[0];
        var likeliest = CampaignFile.Is(document) ? typeof(CampaignFile) : typeof(ProcedureFile);
        return FileSchema.All
            .OrderByDescending(kind => firstLine.Contains($"/{kind.FileName}", StringComparison.Ordinal))
            .ThenByDescending(kind => keys.Count(key => HasKey(kind.Section, key)))
            .ThenByDescending(kind => kind.Section == likeliest)
            .First().Section;
    }

    private static bool HasKey(Type section, string key) =>
        SectionKey.Of(section).Any(own => KeyNames.Same(own.Name, key));

    private Preparation? Check(string name, SourceFile? file)
    {
        if (file is null)
        {
            var mend = Suggestion.For(name, Named.SelectMany(files.Names));
            diagnostics.Error(new SourcePlace(name), "there is no such file", mend);
            return null;
        }

        if (YamlParser.Parse(file, diagnostics) is not { } document)
        {
            return null;
        }

        var kind = KindOf(file, document);
        if (kind == typeof(ProcedureFile) || kind == typeof(CampaignFile))
        {
            return Prepare(name);
        }

        Dictionary<Type, Action> checks = new()
        {
            [typeof(Pack)] = () => CheckPack(file),
            [typeof(RigFile)] = () => RigDefinition.Load(file, files, diagnostics),
            [typeof(StandardFile)] = () => PlanCompiler.CheckStandard(file, files, diagnostics),
            [typeof(Dialect)] = () => DocumentReader.Read<Dialect>(document, diagnostics),
            [typeof(Behaviour)] = () => DocumentReader.Read<Behaviour>(document, diagnostics, capacity: 3600),
            [typeof(CellModel)] = () => DocumentReader.Read<CellModel>(document, diagnostics),
            [typeof(ReportDetails)] = () => DocumentReader.Read<ReportDetails>(document, diagnostics),
        };
        checks[kind]();
        return null;
    }

    private void CheckPack(SourceFile file)
    {
        if (DocumentReader.Read<Pack>(file, diagnostics) is { } pack)
        {
            BmsProtocol.Load(pack, file, files, diagnostics);
            foreach (var claim in pack.Declared.Keys)
            {
                PackClaim.Compile(pack, claim, diagnostics, Core.Quantities.QuantityKind.Temperature);
            }
        }
    }
}
