using TestBench.Core.Roles;
using TestBench.Procedures.Plans;

namespace TestBench.Procedures.Tracking;

/// <summary>How the checks of a test are followed.</summary>
/// <param name="FollowsAll">If false, only those that can end a step.</param>
/// <param name="GuardBand">The uncertainties by which criteria are guarded, if they are.</param>
public sealed record CheckOptions(bool FollowsAll, RigUncertainty? GuardBand = null);

/// <summary>A check's monitors. Without a guard band they are one and the same.</summary>
/// <param name="Strict">With its limits narrowed: if this is met, the check is.</param>
/// <param name="Lenient">With its limits widened: if this is broken, the check is.</param>
public sealed record FollowedCheck(CheckMonitor Strict, CheckMonitor Lenient)
{
    public Check Check => Strict.Check;

    internal IEnumerable<CheckMonitor> Monitors => Strict == Lenient ? [Strict] : [Strict, Lenient];
}

/// <summary>The monitors of all the checks that are followed.</summary>
internal sealed class CheckBoard
{
    private readonly Dictionary<Check, FollowedCheck> followed;

    public CheckBoard(TestPlan plan, CheckOptions options)
    {
        All = [.. plan.Checks.Where(check => options.FollowsAll || check.EndsAs is not null).Select(Follow)];
        followed = All.ToDictionary(one => one.Check);

        FollowedCheck Follow(Check check)
        {
            if (check.IsCriterion && options.GuardBand is { } band)
            {
                return new(
                    new CheckMonitor(check, GuardBand.Shift(check.Test, band, -1)),
                    new CheckMonitor(check, GuardBand.Shift(check.Test, band, 1)));
            }

            var monitor = new CheckMonitor(check, check.Test);
            return new(monitor, monitor);
        }
    }

    public IReadOnlyList<FollowedCheck> All { get; }

    public IEnumerable<FollowedCheck> Of(Step step) => Of(step.Checks);

    public void Waive(Step step, int change)
    {
        foreach (var monitor in Of(step.Waives).SelectMany(one => one.Monitors))
        {
            monitor.Waivers += change;
        }
    }

    private IEnumerable<FollowedCheck> Of(IEnumerable<Check> checks) =>
        checks.Where(followed.ContainsKey).Select(check => followed[check]);
}
