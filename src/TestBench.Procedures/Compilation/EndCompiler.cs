using TestBench.Core.Documents;
using TestBench.Core.Quantities;
using TestBench.Procedures.Expressions;
using TestBench.Procedures.Files;
using TestBench.Procedures.Plans;

namespace TestBench.Procedures.Compilation;

/// <summary>Compiles the ways in which a step ends, and sees that it has one.</summary>
internal sealed class EndCompiler(Site site, StepSection section, Step step)
{
    private readonly List<(string Name, Scalar Source, Site Site, string Text)> written = [];

    public bool HasWrittenEnd => section.Until is not null || section.For is not null;

    public void CompileTimes()
    {
        var duration = section.Rest ?? section.For;
        step.Duration = duration is null ? null : site.Setting(duration, QuantityKind.Time)?.Term;
        step.Timeout = section.Timeout is null ? null : site.Positive(section.Timeout, QuantityKind.Time)?.Term;
        step.Expected = section.Expect is null ? null : site.FixedPositive(section.Expect, QuantityKind.Time);
        if (duration is not null && step.Duration?.Fixed < 0)
        {
            site.Diagnostics.Error(duration.Place, "this time is below zero", "write a time such as '30 min'");
        }
    }

    /// <summary>Adds an end that a key stands for, written in the language itself about a value called "bound".</summary>
    public void Imply(string name, string condition, Typed bound, string text)
    {
        var scope = new Scope();
        scope.Define("bound", new ValueBinding(bound));
        written.Add((name, new Scalar(condition, section.Place), site with { Scope = scope }, text));
    }

    public void CompileConditions()
    {
        if (section.Wait is { } wait)
        {
            written.Add((Endings.Done, wait, site, site.Resolved(wait)));
        }

        AddUntil();
        var checks = section.Criteria.Concat(section.Conditions).Select(check => check.EndsAs).OfType<string>();
        foreach (var name in written.Select(end => end.Name).Concat(checks.Select(KeyNames.Normalise)).Concat(Endings.Usual))
        {
            site.Test.AddEnding(step, name);
        }

        var errors = site.Diagnostics.ErrorsReported;
        step.Until = [.. written.Select(Compile).OfType<EndCondition>()];
        if (site.Diagnostics.ErrorsReported == errors)
        {
            RequireEnd();
        }
    }

    private void AddUntil()
    {
        IEnumerable<(string Name, DocumentNode Value)> ends = section.Until switch
        {
            null => [],
            MapNode map => map.Entries.Select(entry => (site.Name(entry.Key.Text, entry.Key.Place) ?? "", entry.Value)),
            var one => [(Endings.Done, one)],
        };
        foreach (var (name, value) in ends)
        {
            if (value is Scalar condition)
            {
                written.Add((name, condition, site, site.Resolved(condition)));
            }
            else
            {
                site.Diagnostics.Error(value.Place, "an end is one condition", "write 'NAME: CONDITION' for each end");
            }
        }
    }

    private EndCondition? Compile((string Name, Scalar Source, Site Site, string Text) end)
    {
        var condition = (end.Site with { During = step }).Condition(end.Source);
        if (condition is { IsNeverKnown: true })
        {
            var (problem, mend) = Site.Lack(condition);
            site.Diagnostics.Warning(end.Source.Place, $"this end is never reached: it {problem}", mend);
        }

        return condition?.Term.Fixed is 0 or double.NaN || condition is null
            ? null
            : new EndCondition(end.Name, condition.Term, end.Text);
    }

    private void RequireEnd()
    {
        if (section.Rest is not null || section.For is not null)
        {
            return;
        }

        var kind = KeyNames.Of(section.KindKey);
        var isSource = section.Charge is not null || section.Discharge is not null || section.Short is not null;
        if (step.Until.Count == 0 && (isSource || written.Count > 0 || section.Vibrate is not null))
        {
            site.Diagnostics.Error(
                section.Place,
                $"this '{kind}' step has no end",
                section.Vibrate is null ? "add 'until: CONDITION' or 'for: TIME'" : "add 'for: TIME'");
        }
        else if (step.Until.Count > 0 && section.Timeout is null)
        {
            var problem = $"this '{kind}' step goes on for ever if its condition never comes true";
            const string Mend = "add 'timeout: TIME'";
            if (section.Wait is null)
            {
                site.Diagnostics.Warning(section.Place, problem, Mend);
            }
            else
            {
                site.Diagnostics.Error(section.Place, problem, Mend);
            }
        }
    }
}
