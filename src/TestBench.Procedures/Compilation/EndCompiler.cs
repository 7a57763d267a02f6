using TestBench.Core.Documents;
using TestBench.Core.Quantities;
using TestBench.Procedures.Expressions;
using TestBench.Procedures.Files;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Compilation;

/// <summary>Compiles the ways in which a step ends, and sees that it has one.</summary>
internal sealed class EndCompiler(Site site, StepSection section, Step step)
{
    private readonly List<(string Name, Scalar Source, Site Site, string Text)> written = [];
    private bool hasFaultyEnd;

    public bool HasWrittenEnd => section.Until is not null || section.For is not null;

    /// <summary>Whether a term reads what is known of a step only once that has ended.</summary>
    public static bool ReadsEndOf(Step step, Term term) =>
        term.WithAllParts().Any(part => part is StepFact { IsKnownOnlyAtEnd: true } fact && fact.Step == step);

    public void CompileTimes()
    {
        var duration = section.Rest ?? section.For;
        step.Duration = duration is null ? null : site.Setting(duration, QuantityKind.Time)?.Term;
        step.Timeout = section.Timeout is null ? null : site.Positive(section.Timeout, QuantityKind.Time)?.Term;
        step.Expected = section.Expect is null ? null : site.FixedPositive(section.Expect, QuantityKind.Time);
        if (section.Timeout is { } timeout && section.Until is null && section.Wait is null
            && section.Charge?.EndCurrent is null && step.Timeout?.Fixed < step.Duration?.Fixed)
        {
            site.Diagnostics.Warning(
                timeout.Place, "the step always gives up before its time is over", "remove the timeout");
        }
    }

    /// <summary>Adds an end that a key stands for, written in the language about a value called "bound".</summary>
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
        var byChecks = section.Criteria.Concat(section.Conditions).Select(check => check.EndsAs).OfType<string>();
        foreach (var name in written.Select(end => end.Name).Concat(byChecks).Concat(UsualEndings()))
        {
            site.Test.AddEnding(step, KeyNames.Normalise(name));
        }

        step.Until = [.. written.Select(Compile).OfType<EndCondition>()];
        if (section.IsSound && !hasFaultyEnd)
        {
            RequireEnd();
        }
    }

    /// <summary>An end was written and could not be read.</summary>
    public void NoteFaultyEnd() => step.IsFaulty = hasFaultyEnd = true;

    // An ending that the step cannot have is refused in a check, which would otherwise never be met.
    private IEnumerable<string> UsualEndings() =>
        step.Action is not (PowerAction or IdleAction) ? Endings.Usual
        : section.Rest is not null || section.For is not null ? [Endings.Elapsed]
        : [];

    private void AddUntil()
    {
        IEnumerable<(string? Name, DocumentNode Value)> ends = section.Until switch
        {
            null => [],
            MapNode map => map.Entries.Select(entry => (site.Name(entry.Key.Text, entry.Key.Place), entry.Value)),
            var one => [(Endings.Done, one)],
        };
        foreach (var (name, value) in ends)
        {
            if (name is not null && value is Scalar condition)
            {
                written.Add((name, condition, site, site.Resolved(condition)));
                continue;
            }

            NoteFaultyEnd();
            if (value is not Scalar)
            {
                site.Diagnostics.Error(value.Place, "an end is one condition", "write 'NAME: CONDITION' for each end");
            }
        }
    }

    private EndCondition? Compile((string Name, Scalar Source, Site Site, string Text) end)
    {
        if (end.Site.Within(step, new Dictionary<string, Binding>()).Condition(end.Source) is not { } condition)
        {
            hasFaultyEnd = true;
            return null;
        }

        site.WarnIfNeverKnown(end.Source, condition, "this end is never reached");
        if (ReadsEndOf(step, condition.Term))
        {
            site.Diagnostics.Error(
                end.Source.Place,
                "this is known only once the step has ended, so it cannot end it",
                "write what the bench reads now, such as 'voltage'");
        }

        return condition.Term.Fixed is 0 or double.NaN ? null : new EndCondition(end.Name, condition.Term, end.Text);
    }

    private void RequireEnd()
    {
        if (section.Rest is not null || section.For is not null)
        {
            return;
        }

        var kind = KeyNames.Of(section.KindKey);
        var isSource = section.Charge is not null || section.Discharge is not null || section.Short is not null;
        if (section.Vibrate is not null || (step.Until.Count == 0 && (isSource || written.Count > 0)))
        {
            site.Diagnostics.Error(
                section.Place,
                section.Vibrate is null ? $"this '{kind}' step has no end" : "this 'vibrate' step has no length",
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
