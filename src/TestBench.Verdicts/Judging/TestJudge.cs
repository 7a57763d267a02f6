using TestBench.Core;
using TestBench.Core.Time;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Tracking;
using TestBench.Records.Runs;
using TestBench.Verdicts.Replay;
using TestBench.Verdicts.Results;
using static TestBench.Core.Words;

namespace TestBench.Verdicts.Judging;

internal sealed class TestJudge(RecordedRun run, int index)
{
    private readonly TestPlan plan = run.Plan.Tests[index];
    private readonly RecordEvent? end = run.EndOf(index);

    private bool IsCompleted => end?.Flag(EventData.Cut) == false;

    public static TestName NameOf(TestHeading heading) => new(heading.Name, heading.Title, heading.Clause);

    public TestResult Result()
    {
        var header = run.Record.Header;
        var band = header.DecisionRule.BandOn(header.RigFacts);
        if (run.Replay(index, plan, new CheckOptions(FollowsAll: true, band)) is not { } tracker)
        {
            return NotRun();
        }

        var checks = new CheckJudge(tracker, IsCompleted);
        var (criteria, conditions) = (checks.Criteria(), checks.Conditions());
        var endTime = end?.Time ?? run.Record.EndTime;
        var findings = new Findings(run, index, tracker, endTime);
        var gaps = findings.Gaps();
        var (verdict, reason) = Decide(criteria, conditions, [.. gaps.Select(gap => gap.Gap)]);
        return new TestResult
        {
            Name = NameOf(plan.Heading),
            Index = index,
            Verdict = verdict,
            Reason = reason,
            Start = run.EventsOf(index).First().Time,
            End = endTime,
            Criteria = criteria,
            Conditions = conditions,
            Measurements = Measurements.Of(tracker),
            Charts = Measurements.Charts(tracker),
            Steps = findings.Steps(),
            Trips = [.. tracker.Trips.Select(trip => new Trip(trip.Step.Path, trip.Time))],
            Captures = findings.Captures(),
            Answers = findings.Answers(),
            Gaps = [.. gaps.Select(gap => gap.Gap)],
            Assumptions = plan.Assumptions,
            Deviations = [.. plan.Deviations, .. gaps.Where(gap => gap.IsBridged).Select(gap => gap.Gap.Text)],
        };
    }

    private static CheckResult? Earliest(IEnumerable<CheckResult> results, Verdict verdict) =>
        results.Where(result => result.Verdict == verdict && result.IsDecided)
            .MinBy(result => result.At ?? TimeSpan.MaxValue);

    private TestResult NotRun() => new()
    {
        Name = NameOf(plan.Heading),
        Index = index,
        Verdict = Verdict.Inconclusive,
        WasRun = false,
        Reason = new("Not run: the run ended before it.", "Tidak dijalankan: sesi uji berakhir sebelumnya."),
    };

    private (Verdict, LocalText) Decide(
        IReadOnlyList<CheckResult> criteria, IReadOnlyList<CheckResult> conditions, List<Gap> gaps)
    {
        if (Earliest(criteria, Verdict.Fail) is { } failed)
        {
            return (Verdict.Fail, failed.Reason);
        }

        var open = criteria.Concat(conditions).FirstOrDefault(result => result.Verdict != Verdict.Pass);

        // The rules for every test cannot stand in for criteria of its own that were all left out.
        var isShown = criteria.Any(result => plan.OwnCriteria.Count == 0 || plan.OwnCriteria.Contains(result.Id));
        if (IsCompleted && open is null && isShown)
        {
            return (Verdict.Pass, new(
                "Every criterion was met, with the test's conditions held.",
                "Semua kriteria terpenuhi, dan kondisi uji terjaga."));
        }

        var cause = (Earliest(conditions, Verdict.Inconclusive) ?? Earliest(criteria, Verdict.Inconclusive))?.Reason;
        cause ??= !IsCompleted ? null
            : open is null ? new(
                "No criterion applied, so nothing was shown.",
                "Tidak ada kriteria yang berlaku, sehingga tidak ada yang terbukti.")
            : LocalText.Join(": ", [open.Title, open.Reason]);
        LocalText?[] parts =
            [cause, IsCompleted ? null : end?.Text, gaps.LastOrDefault()?.Text ?? (end is null ? Unfinished() : null)];
        return (Verdict.Inconclusive, LocalText.Join(" ", parts.OfType<LocalText>().Distinct()));
    }

    private LocalText Unfinished()
    {
        var at = ClockText.Of(run.Record.EndTime);
        return Say(
            $"The record ends at run time {at}, before the test does.",
            $"Rekaman berakhir pada waktu uji {at}, sebelum pengujian selesai.");
    }
}
