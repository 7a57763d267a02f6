using TestBench.Verdicts.Results;

namespace TestBench.Reports.Content;

/// <summary>One run of one test.</summary>
internal sealed record TestRun(JudgedRecord Source, TestResult Test);

/// <summary>A test with all its runs, oldest first.</summary>
internal sealed record TestStanding(TestName Name, bool IsOfStandard, IReadOnlyList<TestRun> Runs)
{
    /// <summary>A proven failure stands whatever follows; otherwise the last run counts. Null if not run.</summary>
    public Verdict? Verdict => Runs.Any(run => run.Test.Verdict == Verdicts.Results.Verdict.Fail)
        ? Verdicts.Results.Verdict.Fail
        : Runs.Select(run => (Verdict?)run.Test.Verdict).LastOrDefault();
}
