using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;
using TestBench.Procedures.Expressions;
using TestBench.Procedures.Files;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Compilation;

/// <summary>Compiles what a step or a file measures, checks, plots, waives and widens.</summary>
/// <param name="members">Gains the names of the measurements.</param>
internal sealed class Judgements(Site outside, Step step, Dictionary<string, Binding> members)
{
    private readonly Site site = outside.Inner() with { During = step };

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
        site.Test.Waivers.Add((step, section.Waive));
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
        var readsNow = steps.Contains(own) || parts.Any(part => part is not (StepValue or Constant) && !part.Parts.Any());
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
            site.Scope.Define(name, members[name] = new BrokenBinding());
            return;
        }

        site.Scope.Define(name, new ValueBinding(measure.Value));
        members[name] = new ValueBinding(
            measure.Value.Term is Constant ? measure.Value : measure.Value with { Term = new Stored(step, measure.Slot) });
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

        var title = section.Title is null ? new LocalText(name.Replace('_', ' ')) : site.Text(section.Title, section.Place);
        var measure = new Measure(name, title, step, value, site.Test.Expressions.NewSlot());
        foreach (var due in DueSteps(step, value.Term))
        {
            due.Measures.Add(measure);
        }

        return measure;
    }

    private PlotPoint? Plot(PlotSection section)
    {
        List<Measure> Curves(IEnumerable<MeasureSection> curves) =>
            [.. curves.Where(curve => site.Holds(curve.When)).Select(curve => Measure(curve.Value.Text, curve)).OfType<Measure>()];

        var (x, values, limits) = (Curves([section.X]), Curves(section.Y), Curves(section.Limits));
        if (x.Count == 0 || values.Count == 0)
        {
            return null;
        }

        if (values.Concat(limits).Any(curve => !curve.Dimension.Matches(values[0].Dimension)))
        {
            site.Diagnostics.Error(section.Place, "the curves of this plot are in different units", "make two plots");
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
                site.Diagnostics.Error(source.Place, $"'{name}' is not a never-exceed limit", Suggestion.For(name, names.Keys));
            }
            else if (site.Fixed(source, limit.Kind()) is { } bound && limit.IsBeyond(bound, limit.Of(site.Test.Pack)))
            {
                widens[limit] = bound;
            }
        }

        step.Widens = widens;
    }
}
