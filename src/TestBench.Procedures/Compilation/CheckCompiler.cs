using TestBench.Core;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;
using TestBench.Procedures.Expressions;
using TestBench.Procedures.Files;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Compilation;

internal sealed class CheckCompiler(Site site, Step step)
{
    public void CompileAll(IEnumerable<CheckSection> sections, bool areCriteria)
    {
        foreach (var section in sections)
        {
            site.Test.CheckIds.Add(section.Id);
            if (Compile(section, areCriteria) is not { } check)
            {
                continue;
            }

            site.Test.Checks.Add(check);
            var dueSteps = check.IsThroughout ? [step] : Judgements.DueSteps(step, check.Test, check.Applies ?? check.Test);
            foreach (var due in dueSteps)
            {
                due.Checks.Add(check);
            }
        }
    }

    private Check? Compile(CheckSection section, bool isCriterion)
    {
        var applies = Applies(section);
        if (applies?.Term.Fixed == 0 && (section.Optional || !section.Has(nameof(section.While)) || IsRuledOut(section)))
        {
            return null;
        }

        if ((section.Require ?? section.Throughout) is not { } written || site.Condition(written) is not { } test)
        {
            return null;
        }

        WarnIfNeverKnown(section, written, test);
        WarnIfNeverKnown(section, written, applies);
        if (section.EndsAs is not null && step.Action is null)
        {
            site.Diagnostics.Error(section.PlaceOf(nameof(section.EndsAs)), "a group cannot be ended", "move it to a step");
        }

        var title = section.Title is null ? new LocalText(written.Text) : site.Text(section.Title, section.Place);
        return new Check(section.Id, title, isCriterion, step, test.Term)
        {
            Failure = section.Failure is null ? null : site.Text(section.Failure, section.Place),
            IsThroughout = section.Throughout is not null,
            Applies = applies?.Term.Fixed == 1 ? null : applies?.Term,
            Tolerate = section.Tolerate is null ? 0 : site.Fixed(section.Tolerate, QuantityKind.Time) ?? 0,
            IsOptional = section.Optional || (section.When is not null && section.While is null),
            EndsAs = section.EndsAs is null ? null : KeyNames.Normalise(section.EndsAs),
        };
    }

    private bool IsRuledOut(CheckSection section) => section.When is { } when && site.Condition(when)?.Term.Fixed == 0;

    private Typed? Applies(CheckSection section)
    {
        var when = section.When is null ? Typed.Of(true) : site.Condition(section.When);
        if (when is null || when.Term.Fixed == 0 || section.While is null)
        {
            return when;
        }

        var during = site.Condition(section.While);
        return during is null || when.Term.Fixed == 1
            ? during
            : Typed.Derived(new Both(when.Term, during.Term), ValueKind.Truth, when, during);
    }

    private void WarnIfNeverKnown(CheckSection section, Scalar written, Typed? typed)
    {
        if (typed is { IsNeverKnown: true })
        {
            var (problem, mend) = Site.Lack(typed);
            site.Diagnostics.Warning(
                written.Place, $"'{section.Id}' can never be evaluated, so the test cannot pass: it {problem}", mend);
        }
    }
}
