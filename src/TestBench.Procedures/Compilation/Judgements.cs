using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Procedures.Expressions;
using TestBench.Procedures.Files;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Compilation;

/// <summary>Compiles what a step or a file measures, checks, plots, waives and widens.</summary>
internal sealed class Judgements
{
    private readonly Site site;
    private readonly Step step;
    private readonly Dictionary<string, Binding> members;

    /// <summary>The members as the step's own checks see them, with its measurements as they stand at a scan.</summary>
    private readonly Dictionary<string, Binding> own;

    /// <param name="members">Gains the names of the measurements.</param>
    public Judgements(Site outside, Step step, Dictionary<string, Binding> members)
    {
        (this.step, this.members, own) = (step, members, new(members));
        site = outside.Within(step, own);
    }

    public static void DefineNames(Site site, JudgedSection section)
    {
        foreach (var (name, value) in section.Let)
        {
            site.Define(name, value.Place, new WrittenBinding(value, site.Scope));
        }
    }

    public void Compile(JudgedSection section)
    {
        foreach (var (name, measure) in section.Measure)
        {
            AddMeasure(name, measure);
        }

        var checks = new CheckCompiler(site, step);
        checks.CompileAll(section.Criteria, areCriteria: true);
        checks.CompileAll(section.Conditions, areCriteria: false);
        site.Test.Plots.AddRange(section.Plots.Select(Plot).OfType<PlotPoint>());
        site.Test.Waivers.AddRange(section.Waive.Select(id => new Waiver(step, id, site.Chain.Count)));
        Widen(section.Widen);
    }

    /// <summary>
    /// The steps at whose end something is worked out: its own and, if it reads only steps inside that one, the last
    /// of those. It is then settled even if the test is cut short afterwards.
    /// </summary>
    public static IEnumerable<Step> DueSteps(Step own, params Term[] terms)
    {
        var parts = terms.SelectMany(term => term.WithAllParts()).ToList();
        var steps = parts.OfType<StepValue>().Select(value => value.Step).ToList();
        var readsNow = steps.Contains(own)
            || parts.Exists(part => part is not (StepValue or Constant) && !part.Parts.Any());
        var last = steps.Where(other => other.AndAncestors().Contains(own)).MaxBy(other => other.EndOrder);
        return readsNow || last is null ? [own] : [last, own];
    }

    private void AddMeasure(string written, MeasureSection section)
    {
        if (site.Name(written, section.Place) is not { } name)
        {
            return;
        }

        var measure = Measure(name, section);
        if (measure is null)
        {
            site.Scope.Define(name, own[name] = members[name] = new BrokenBinding());
            return;
        }

        site.DefineResult(name, section.Place, own[name] = new ValueBinding(measure.Value), section.Value.Text);
        var kept = measure.Value.Term is Constant ? measure.Value.Term : new Stored(step, measure.Slot);
        members[name] = new ValueBinding(measure.Value with { Term = kept });
        if (section.Report && site.Holds(section.When))
        {
            site.Test.Measures.Add(measure);
        }
    }

    private Measure? Measure(string name, MeasureSection section)
    {
        if (site.Value(section.Value, null) is not { } value)
        {
            return null;
        }

        var title = section.Title is { } text ? site.Text(text, section.Place) : new LocalText(name.Replace('_', ' '));
        var measure = new Measure(name, title, step, value, site.Test.Expressions.NewSlot());
        foreach (var due in DueSteps(step, value.Term))
        {
            due.Measures.Add(measure);
        }

        return measure;
    }

    private PlotPoint? Plot(PlotSection section)
    {
        List<Measure> Curves(IEnumerable<MeasureSection> curves) => curves
            .Where(curve => site.Holds(curve.When))
            .Select(curve => Measure(curve.Value.Text, curve))
            .OfType<Measure>()
            .ToList();

        var (x, values, limits) = (Curves([section.X]), Curves(section.Y), Curves(section.Limits));
        if (x.Count == 0 || values.Count == 0)
        {
            return null;
        }

        if (values.Concat(limits).Any(curve => !curve.Dimension.Matches(values[0].Dimension)))
        {
            site.Diagnostics.Error(
                section.Place,
                "the curves of this plot are in different units",
                "give each value its unit, or make two plots");
        }

        return new PlotPoint(site.Text(section.Title, section.Place), section.YTitle, x[0], values, limits);
    }

    private void Widen(IReadOnlyDictionary<string, Scalar> written)
    {
        var widens = new Dictionary<SafetyLimit, double>(step.Widens);
        var names = Enum.GetValues<SafetyLimit>().ToDictionary(limit => KeyNames.Of(limit.ToString()));
        foreach (var (name, source) in written)
        {
            if (!names.TryGetValue(KeyNames.Normalise(name), out var limit))
            {
                var mend = Suggestion.For(name, names.Keys);
                site.Diagnostics.Error(source.Place, $"'{name}' is not a never-exceed limit", mend);
            }
            else if (site.Fixed(source, limit.Kind()) is { } bound && limit.IsBeyond(bound, limit.Of(site.Test.Pack)))
            {
                widens[limit] = bound;
            }
        }

        step.Widens = widens;
    }
}
