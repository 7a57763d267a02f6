using TestBench.Core;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Tracking;
using TestBench.Verdicts.Results;

namespace TestBench.Verdicts.Judging;

/// <summary>Turns what the monitors saw into one result for each id.</summary>
/// <param name="isCompleted">The test ran to its end.</param>
internal sealed class CheckJudge(Tracker tracker, bool isCompleted)
{
    /// <summary>How long a breach must outlast a broken condition before it is the pack's own.</summary>
    private static readonly TimeSpan Aftermath = TimeSpan.FromMinutes(1);

    private readonly List<Lapse> unheld =
        [.. tracker.Checks.Where(one => !one.Check.IsCriterion).SelectMany(one => one.Strict.Lapses)];

    private readonly HashSet<Step> endedByBreach =
    [
        .. tracker.Checks.Where(one => one.Check.EndsAs is not null && one.Strict.IsBroken)
            .Select(one => one.Check.Step),
    ];

    public IReadOnlyList<CheckResult> Criteria() => Merge(tracker.Checks.Where(one => one.Check.IsCriterion));

    public IReadOnlyList<CheckResult> Conditions() => Merge(tracker.Checks.Where(one => !one.Check.IsCriterion));

    private static double Nearness(CheckResult result) =>
        result is { Margin: { } margin, Limit: { } limit }
            ? margin.Value / Math.Max(Math.Abs(limit.Value), double.Epsilon)
            : double.PositiveInfinity;

    private List<CheckResult> Merge(IEnumerable<FollowedCheck> checks) =>
    [
        .. checks.Select(Result).OfType<CheckResult>()
            .GroupBy(result => result.Id)
            .Select(same => same
                .OrderByDescending(result => result.Verdict)
                .ThenByDescending(result => result.At is not null)
                .ThenBy(Nearness)
                .ThenBy(result => result.At)
                .First() with
            {
                IsDecided = same.All(result => result.IsDecided) || same.Any(result => result.At is not null),
            }),
    ];

    private CheckResult? Result(FollowedCheck followed)
    {
        var (check, strict) = (followed.Check, followed.Strict);
        var breaches = followed.Lenient.Lapses.Where(lapse => !lapse.IsUnknown).ToList();
        if (check.IsCriterion && breaches.Find(Counts) is { } proven)
        {
            return Make(followed, Verdict.Fail, CheckWording.Broken(followed.Lenient, proven), proven.ProvenAt);
        }

        if (breaches is [var breach, ..])
        {
            var words = CheckWording.Broken(followed.Lenient, breach);
            return Make(
                followed,
                Verdict.Inconclusive,
                check.IsCriterion ? CheckWording.Unproven(words) : words,
                breach.ProvenAt);
        }

        if (strict.Lapses is [var lapse, ..])
        {
            var words = lapse.IsUnknown ? CheckWording.Missing(check, lapse) : CheckWording.InGuardBand(strict);
            return Make(followed, Verdict.Inconclusive, words, lapse.ProvenAt);
        }

        return Unbroken(followed);
    }

    private CheckResult? Unbroken(FollowedCheck followed)
    {
        var (check, monitor) = (followed.Check, followed.Strict);
        var hasStarted = tracker[check.Step].Status != StepStatus.Pending;
        var around = check.Step.AndAncestors().FirstOrDefault(step => tracker[step].Status != StepStatus.Pending);
        var wasPassedBy = !hasStarted
            && around is { Action: null }
            && tracker[around] is { Status: StepStatus.Ended, WasCut: false };
        if (wasPassedBy || (monitor.IsExcused && !monitor.WasEvaluated && (monitor.IsComplete || check.IsThroughout)))
        {
            return null;
        }

        var isOver = monitor.IsComplete || (isCompleted && check.IsThroughout && hasStarted);
        if (isOver)
        {
            return monitor.WasEvaluated
                ? Tolerated(followed) ?? Make(followed, Verdict.Pass, CheckWording.Met(monitor))
                : Make(followed, Verdict.Inconclusive, CheckWording.NeverApplied);
        }

        // A condition that held while the test ran is not what made it INCONCLUSIVE.
        var verdict = monitor.WasEvaluated && !check.IsCriterion ? Verdict.Pass : Verdict.Inconclusive;
        var reason = monitor.WasEvaluated ? CheckWording.MetSoFar : CheckWording.NotReached;
        return Make(followed, verdict, reason) with { IsDecided = false };
    }

    // A tolerated time that had no chance to run out proves nothing.
    private CheckResult? Tolerated(FollowedCheck followed)
    {
        var (check, monitor) = (followed.Check, followed.Strict);
        if (monitor.IsBeyondLimit && endedByBreach.Contains(check.Step))
        {
            return Make(followed, Verdict.Inconclusive, CheckWording.CutShort(check)) with { IsDecided = false };
        }

        return !monitor.WasMet && (monitor.IsBeyondLimit || !check.IsOptional)
            ? Make(followed, Verdict.Inconclusive, CheckWording.NeverMet(check))
            : null;
    }

    // A breach counts only if the test's conditions held when it happened.
    private bool Counts(Lapse breach) =>
        ConditionsHeld(breach.ProvenAt, breach.ProvenAt)
        || (breach.To < TimeSpan.MaxValue
            && breach.To - Aftermath > breach.ProvenAt
            && ConditionsHeld(breach.To - Aftermath, breach.To));

    private bool ConditionsHeld(TimeSpan from, TimeSpan to) =>
        !unheld.Exists(lapse => lapse.From <= to && from <= lapse.To);

    private static CheckResult Make(FollowedCheck followed, Verdict verdict, LocalText reason, TimeSpan? at = null)
    {
        var sides = followed.Strict.Worst;
        return new CheckResult(followed.Check.Id, followed.Check.Title, verdict, reason)
        {
            Measured = sides?.Value,
            Relation = sides?.Relation,
            Limit = sides?.Limit,
            Margin = sides?.Margin,
            At = at,
        };
    }
}
