using System.Diagnostics;
using TestBench.Core;
using TestBench.Engine;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Tracking;
using TestBench.Verdicts;
using TestBench.Verdicts.Results;

namespace TestBench.Lab.Runs;

/// <summary>A run at one moment, for display.</summary>
/// <param name="Time">Run time.</param>
/// <param name="Test">The index of the test under way.</param>
/// <param name="Left">An estimate, to the end of the run.</param>
/// <param name="Row">The readings, by <see cref="RunSession.Layout"/>.</param>
/// <param name="Hold">Why the steps stand still, if they do.</param>
public sealed record RunView(
    TimeSpan Time, int Test, Step? Step, TimeSpan Left, IReadOnlyList<float> Row, LocalText? Hold)
{
    private readonly long takenAt = Stopwatch.GetTimestamp();

    /// <summary>
    /// Of each step of the test, by its index. These three are filled if the host follows the checks.
    /// </summary>
    public IReadOnlyList<StepStatus> Steps { get; private init; } = [];

    public IReadOnlyList<CheckResult> Criteria { get; private init; } = [];

    public IReadOnlyList<CheckResult> Conditions { get; private init; } = [];

    /// <inheritdoc cref="RunProgress.MayBeLive"/>
    public IReadOnlyList<string> MayBeLive { get; private init; } = [];

    /// <summary>Real time since it was taken. It grows while the engine is held up.</summary>
    public TimeSpan Age => Stopwatch.GetElapsedTime(takenAt);

    internal static RunView Of(RunProgress progress, Preparation run, RunHost host)
    {
        var (time, test, step, tracker, row, hold) = progress;
        var view = new RunView(time, test, step, run.Forecast.Left(test, tracker), [.. row], hold)
        {
            MayBeLive = progress.MayBeLive,
        };
        if (!host.FollowsChecks)
        {
            return view;
        }

        var (criteria, conditions) = Judge.SoFar(tracker);
        return view with
        {
            Steps = [.. tracker.Plan.Steps.Select(one => tracker[one].Status)],
            Criteria = criteria,
            Conditions = conditions,
        };
    }
}
