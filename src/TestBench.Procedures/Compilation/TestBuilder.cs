using TestBench.Core.Diagnostics;
using TestBench.Core.Files;
using TestBench.Core.Packs;
using TestBench.Procedures.Expressions;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Tracking;

namespace TestBench.Procedures.Compilation;

/// <summary>Gathers the parts of one test's plan as they are compiled.</summary>
internal sealed class TestBuilder
{
    private readonly List<Step> steps = [];
    private readonly HashSet<string> paths = [];
    private readonly Dictionary<string, int> namesakes = [];
    private int ended;

    public TestBuilder(
        PlanRequest request, Standard standard, Settings settings, ProcedureShelf shelf, DiagnosticList diagnostics)
    {
        (Pack, Shelf, Diagnostics) = (request.Pack, shelf, diagnostics);
        var empty = new Scope();
        var parameters = standard.Parameters.Select(parameter =>
            KeyValuePair.Create(parameter.Key, settings.ApplyToStandards(parameter.Value).Bind(empty, Notes)));
        var names = new Dictionary<string, Binding>(BenchNames.For(Pack.Bms is null ? null : request.Bms))
        {
            ["pack"] = PackNames.Of(Pack, empty),
            ["rig"] = PackNames.Of(request.Rig),
            ["standard"] = GroupBinding.OfDotted(parameters),
        };
        Expressions = new ExpressionContext(names, Pack.Capacity, diagnostics);
        Top = new Site(this, request.Subject, empty);
    }

    public Pack Pack { get; }

    public ProcedureShelf Shelf { get; }

    public DiagnosticList Diagnostics { get; }

    public ExpressionContext Expressions { get; }

    /// <summary>Where only the built-in names can be seen.</summary>
    public Site Top { get; }

    public TestNotes Notes { get; } = new();

    public List<Check> Checks { get; } = [];

    public List<Measure> Measures { get; } = [];

    public List<PlotPoint> Plots { get; } = [];

    /// <summary>Those of checks that do not apply to this pack too.</summary>
    public HashSet<string> CheckIds { get; } = [];

    /// <summary>Those of the criteria that are not the standard's rules.</summary>
    public HashSet<string> OwnCriteria { get; } = [];

    /// <summary>Those of the standard's rules, which alone a pattern can waive.</summary>
    public HashSet<string> RuleIds { get; } = [];

    public List<Waiver> Waivers { get; } = [];

    /// <summary>One number for each name of an ending, the same in all steps.</summary>
    public Dictionary<string, int> EndingCodes { get; } = [];

    public static InputException TooManySteps(SourcePlace place) => new(
        place,
        $"the run has more than {InputLimits.ExpandedSteps} steps once its loops are written out",
        "repeat less often, or split it into several runs");

    public Step NewStep(Step? parent, string name, SourcePlace place)
    {
        if (steps.Count >= InputLimits.ExpandedSteps)
        {
            throw TooManySteps(place);
        }

        var step = new Step(steps.Count, parent, name, place);
        if (step.Depth >= InputLimits.StepNesting)
        {
            throw new InputException(
                place, $"steps are nested more than {InputLimits.StepNesting} deep", "remove some of the groups");
        }

        var plainPath = step.Path;
        while (!paths.Add(step.Path))
        {
            var count = namesakes[plainPath] = namesakes.GetValueOrDefault(plainPath, 1) + 1;
            step = new Step(steps.Count, parent, $"{name}-{count}", place);
        }

        steps.Add(step);
        return step;
    }

    public Step NewChild(Step parent, string name, SourcePlace place)
    {
        var step = NewStep(parent, name, place);
        parent.ChildList.Add(step);
        return step;
    }

    public void Close(Step step) => step.EndOrder = ended++;

    public void AddEnding(Step step, string name)
    {
        EndingCodes.TryAdd(name, EndingCodes.Count);
        step.EndingCodes[name] = EndingCodes[name];
    }

    public TestPlan Build(TestHeading heading)
    {
        ApplyWaivers();
        return new TestPlan(heading, steps)
        {
            Checks = Checks,
            LeftOut = [.. CheckIds.Except(Checks.Select(check => check.Id))],
            OwnCriteria = OwnCriteria,
            Measures = Measures,
            Plots = Plots,
            Assumptions = Notes.Assumptions,
            Deviations = Notes.Deviations,
            Columns = [.. Expressions.Columns.Union(Scan.Channels.Select(channel => (int)channel)).Order()],
            Slots = Expressions.Slots,
        };
    }

    private void ApplyWaivers()
    {
        HashSet<Check> leftOut = [];
        foreach (var waiver in Waivers)
        {
            var known = waiver.IsPattern ? RuleIds : CheckIds;
            var ids = known.Where(waiver.Matches).ToHashSet();
            if (ids.Count == 0 && !Diagnostics.HasErrors)
            {
                var (id, what) = (waiver.Id, waiver.IsPattern ? "rule of the standard" : "check");
                Diagnostics.Warning(id.Place, $"no {what} is called '{id}'", Suggestion.For(id.Text, known));
            }

            waiver.Step.Waives.UnionWith(waiver.Suspended(ids));
            leftOut.UnionWith(waiver.LeftOut(ids));
        }

        Checks.RemoveAll(leftOut.Contains);
        steps.ForEach(step => step.Checks.RemoveAll(leftOut.Contains));
    }
}
