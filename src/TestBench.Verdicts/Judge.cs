using TestBench.Procedures.Tracking;
using TestBench.Records.Runs;
using TestBench.Verdicts.Judging;
using TestBench.Verdicts.Replay;
using TestBench.Verdicts.Results;

namespace TestBench.Verdicts;

public static class Judge
{
    /// <summary>Judges a run from its record alone, whether or not it came to its end.</summary>
    public static RunResult Record(RecordReader record)
    {
        var run = new RecordedRun(record);
        var (plan, standard) = (run.Plan, run.Plan.Standard);
        List<TestResult> tests = [.. plan.Tests.Select((_, index) => new TestJudge(run, index).Result())];
        var safeState = record.Events.LastOrDefault(happened => happened.Kind == EventKind.SafeState);
        return new RunResult
        {
            Verdict = tests.Max(test => test.Verdict),
            Status = run.Status,
            Header = record.Header,
            Title = plan.Title,
            Pack = plan.Pack,
            Standard = new StandardSummary(
                standard.Name, standard.Title, standard.Notice, [.. standard.Tests.Select(TestJudge.NameOf)]),
            Tests = tests,
            Deviations = [.. record.Header.Deviations.Concat(tests.SelectMany(test => test.Deviations)).Distinct()],
            Digest = record.Digest,
            SafeStateConfirmed =
                RecordedRun.EndOfRun(record) is not null && safeState?.Flag(EventData.Confirmed) == true,
        };
    }

    /// <summary>
    /// How the checks of a running test stand. This is for display; the verdict comes from the record.
    /// </summary>
    public static (IReadOnlyList<CheckResult> Criteria, IReadOnlyList<CheckResult> Conditions) SoFar(Tracker tracker)
    {
        var checks = new CheckJudge(tracker, isCompleted: false);
        return (checks.Criteria(), checks.Conditions());
    }
}
