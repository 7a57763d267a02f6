using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Core.Quantities;
using TestBench.Procedures.Files;
using TestBench.Procedures.Plans;

namespace TestBench.Procedures.Compilation;

/// <summary>Turns a procedure or campaign, a standard and a pack into a checked plan.</summary>
public sealed class PlanCompiler
{
    private const double UsualRoomTemperature = 25;

    private readonly PlanRequest request;
    private readonly DiagnosticList diagnostics;
    private readonly ProcedureShelf shelf;
    private readonly Settings settings;
    private readonly Standard standard;

    private PlanCompiler(PlanRequest request, Standard standard, DiagnosticList diagnostics)
    {
        (this.request, this.standard, this.diagnostics) = (request, standard, diagnostics);
        shelf = new ProcedureShelf(request.Files, diagnostics);
        settings = new Settings(request.Settings, diagnostics);
    }

    /// <returns>The plan, or null after reporting all that is wrong.</returns>
    public static RunPlan? Compile(PlanRequest request, DiagnosticList diagnostics)
    {
        var before = diagnostics.ErrorsReported;
        try
        {
            var standard = Standard.Load(request.Standard, request.Files, diagnostics);
            var plan = standard is null ? null : new PlanCompiler(request, standard, diagnostics).Compile();
            return diagnostics.ErrorsReported == before ? plan : null;
        }
        catch (InputException refusal)
        {
            diagnostics.AddRange(refusal.Diagnostics);
            return null;
        }
    }

    /// <summary>Checks a standard by itself. Its values are checked by the tests that use them.</summary>
    public static void CheckStandard(SourceFile source, IFileSource files, DiagnosticList diagnostics)
    {
        foreach (var (name, from) in Standard.Load(source, files, diagnostics)?.Tests ?? [])
        {
            files.Require(FileKind.Procedure, name.Text, from, name.Place, diagnostics);
        }
    }

    private RunPlan? Compile()
    {
        var subject = request.Subject;
        if (YamlParser.Parse(subject, diagnostics) is not { } document)
        {
            return null;
        }

        var campaign = CampaignFile.Is(document) ? DocumentReader.Read<CampaignFile>(document, diagnostics) : null;
        var entries = CampaignFile.Is(document)
            ? Entries(campaign)
            : [new Entry(shelf.Read(subject), subject.Place, new Dictionary<string, DocumentNode>())];
        List<TestPlan> tests = [.. entries.Select(Compile).OfType<TestPlan>()];
        if (!diagnostics.HasErrors)
        {
            settings.ReportUnused();
        }

        var title = campaign is null ? tests.FirstOrDefault()?.Heading.Title : campaign.Title;
        return new RunPlan(subject.Name, title ?? new LocalText(subject.Name), request.Pack, Summarise(), tests);
    }

    private List<Entry> Entries(CampaignFile? campaign)
    {
        var listed = campaign?.Tests.Select(test => new Entry(shelf.Find(test.Use, request.Subject), test.Place, test.With));
        var whole = StandardsTests().Select(test => new Entry(test, request.Subject.Place, new Dictionary<string, DocumentNode>()));
        return [.. campaign?.WholeStandard == true ? whole : [], .. listed ?? []];
    }

    private IEnumerable<Procedure?> StandardsTests() => standard.Tests.Select(test => shelf.Find(test.Name, test.From));

    private TestPlan? Compile(Entry entry)
    {
        if (entry.Procedure is not { } procedure)
        {
            return null;
        }

        if (standard.Excludes.Contains(procedure.Source.Name, StringComparer.OrdinalIgnoreCase))
        {
            diagnostics.Error(
                entry.Place,
                $"the test '{procedure.Source.Name}' does not belong to the standard '{request.Standard.Name}'",
                $"choose another standard, or one of its tests: {string.Join(", ", standard.Tests.Select(test => test.Name))}");
            return null;
        }

        var rules = standard.Rules is var (name, from) ? shelf.Find(name, from) : null;
        return new TestCompiler(NewBuilder(), settings).Compile(procedure, rules, entry.With);
    }

    private TestBuilder NewBuilder() => new(request, standard, settings, shelf, diagnostics);

    private StandardPlan Summarise()
    {
        var room = standard.RoomTemperature is { } written
            ? NewBuilder().Top.Fixed(written, QuantityKind.Temperature)
            : null;
        return new StandardPlan(
            request.Standard.Name,
            standard.Title ?? new LocalText(request.Standard.Name),
            standard.Notice,
            [.. StandardsTests().OfType<Procedure>().Select(test => test.Heading)],
            room ?? UsualRoomTemperature);
    }

    private sealed record Entry(Procedure? Procedure, SourcePlace Place, IReadOnlyDictionary<string, DocumentNode> With);
}
