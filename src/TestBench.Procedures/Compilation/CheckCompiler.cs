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
    /// <summary>The standard's rules are the one file that no procedure led to.</summary>
    private bool AreRules => site.Chain.Count == 0;

    public void CompileAll(IEnumerable<CheckSection> sections, bool areCriteria)
    {
        foreach (var section in sections)
        {
            site.Test.CheckIds.Add(section.Id);
            if (areCriteria && !AreRules)
            {
                site.Test.OwnCriteria.Add(section.Id);
            }

            if (Compile(section, areCriteria) is not { } check)
            {
                continue;
            }

            site.Test.Checks.Add(check);
            Term[] terms = [check.Test, check.Applies ?? check.Test];
            foreach (var due in check.IsThroughout ? [step] : Judgements.DueSteps(step, terms))
            {
                due.Checks.Add(check);
            }
        }
    }

    // What is ruled out before the run is not read, so it may name what this pack or standard lacks.
    private Check? Compile(CheckSection section, bool isCriterion)
    {
        var when = Condition(section, section.When);
        if (when?.Term.Fixed == 0)
        {
            return null;
        }

        var during = Condition(section, section.While);
        if (during?.Term.Fixed == 0 && section.Optional)
        {
            return null;
        }

        var written = section.Require ?? section.Throughout;
        var test = Condition(section, written);
        var tolerate = section.Tolerate is null ? 0 : site.Fixed(section.Tolerate, QuantityKind.Time);
        RefuseEnding(section);
        if (written is null || test is null || when is null || during is null)
        {
            return null;
        }

        WarnOfHopeless(section, isCriterion, test.Term, during.Term, tolerate);
        var isThroughout = section.Throughout is not null;
        var title = section.Title is null ? new LocalText(written.Text) : site.Text(section.Title, section.Place);
        var proof = new Proof(site.Test.Expressions, isThroughout).Of(test.Term);
        return new Check(section.Id, title, isCriterion, step, proof)
        {
            Failure = section.Failure is null ? null : site.Text(section.Failure, section.Place),
            Written = AreRules ? "" : string.Join(" while ", [.. Resolved(written), .. Resolved(section.While)]),
            IsThroughout = isThroughout,
            When = when.Term.Fixed == 1 ? null : when.Term,
            Applies = Applies(when.Term, during.Term),
            Tolerate = tolerate ?? 0,
            IsOptional = section.Optional,
            EndsAs = section.EndsAs is null ? null : KeyNames.Normalise(section.EndsAs),
            UseDepth = AreRules ? Check.RuleDepth : site.Chain.Count,
        };
    }

    private static Term? Applies(Term when, Term during) => (when.Fixed, during.Fixed) switch
    {
        (1, 1) => null,
        (1, _) => during,
        (_, 1) => when,
        _ => new Both(when, during),
    };

    private IEnumerable<string> Resolved(Scalar? written) => written is null ? [] : [site.Resolved(written)];

    private Typed? Condition(CheckSection section, Scalar? written)
    {
        if (written is null)
        {
            return Typed.Of(true);
        }

        var condition = site.Condition(written);
        site.WarnIfNeverKnown(written, condition, $"'{section.Id}' can never be evaluated, so the test cannot pass");
        if (section.Throughout is not null && condition is not null && EndCompiler.ReadsEndOf(step, condition.Term))
        {
            site.Diagnostics.Error(
                written.Place,
                "'throughout' is judged at each scan, and this is known only once the step has ended",
                "use 'require', as in 'require: highest(voltage) <= 84 V'");
        }

        return condition;
    }

    private void RefuseEnding(CheckSection section)
    {
        var place = section.PlaceOf(nameof(section.EndsAs));
        if (section.EndsAs is null || step.IsFaulty || site.Name(section.EndsAs, place) is null)
        {
            return;
        }

        if (step.Action is null)
        {
            site.Diagnostics.Error(place, "a group cannot be ended", "move it to a step");
        }
    }

    private void WarnOfHopeless(CheckSection section, bool isCriterion, Term test, Term during, double? tolerate)
    {
        if (section.While is { } written && during.Fixed == 0)
        {
            site.Diagnostics.Warning(
                written.Place,
                $"'{section.Id}' never applies, so the test cannot pass",
                "write this as 'when', or add 'optional: yes'");
        }

        if (isCriterion && section.Tolerate is { } allowed && tolerate >= step.Duration?.Fixed)
        {
            site.Diagnostics.Warning(
                allowed.Place,
                $"this is at least as long as the step, so '{section.Id}' cannot be broken",
                "tolerate a shorter time");
        }

        if (section is { Throughout: { } lasting, While: null }
            && test is Watched { Watch: Lasting { Seconds: var seconds } }
            && seconds > tolerate)
        {
            site.Diagnostics.Error(
                lasting.Place,
                "nothing has held 'for' a time as the step starts, so this is always broken",
                "leave out 'for', and write 'tolerate: TIME' if it may be broken for a while");
        }
    }
}
