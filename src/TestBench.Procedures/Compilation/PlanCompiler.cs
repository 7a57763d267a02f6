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
    private int steps;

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
        var standard = Standard.Load(source, files, diagnostics);
        var named = standard?.Tests ?? [];
        foreach (var (name, from) in standard?.Rules is { } rules ? named.Append(rules) : named)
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
        var entries = CampaignFile.Is(document) ? Entries(campaign) : [new Entry(shelf.Read(subject), subject.Place)];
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
        var subject = request.Subject;
        var whole = campaign?.WholeStandard == true ? StandardsTests() : [];
        var listed = campaign?.Tests ?? [];
        List<Entry> entries =
        [
            .. whole.Select(test => new Entry(test, subject.Place)),
            .. listed.Select(test => new Entry(shelf.Find(test.Use, subject), test.Place) { With = test.With }),
        ];
        if (campaign is not null && entries.Count == 0)
        {
            diagnostics.Error(
                campaign.Place, $"the standard '{request.Standard.Name}' has no tests", "list them under its 'tests'");
        }

        return entries;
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
            var tests = string.Join(", ", standard.Tests.Select(test => test.Name));
            diagnostics.Error(
                entry.Place,
                $"the test '{procedure.Source.Name}' does not belong to the standard '{request.Standard.Name}'",
                $"choose another standard, or one of its tests: {tests}");
            return null;
        }

        var rules = standard.Rules is var (name, from) ? shelf.Find(name, from) : null;
        var plan = new TestCompiler(NewBuilder(), settings).Compile(procedure, rules, entry.With);
        steps += plan.Steps.Count;
        return steps <= InputLimits.ExpandedSteps ? plan : throw TestBuilder.TooManySteps(entry.Place);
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

    private sealed record Entry(Procedure? Procedure, SourcePlace Place)
    {
        public IReadOnlyDictionary<string, DocumentNode> With { get; init; } = new Dictionary<string, DocumentNode>();
    }
}
