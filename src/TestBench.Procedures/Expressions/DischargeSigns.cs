using TestBench.Core.Channels;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Syntax;
using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Expressions;

/// <summary>Finds a limit that a discharge is always below, because its current and power are negative.</summary>
internal static class DischargeSigns
{
    public static void Check(ExpressionCompiler compiler, BinaryExpression written, Comparison comparison)
    {
        var (value, limit, at) = comparison.Left is Constant
            ? (comparison.Right, comparison.Left, written.Right)
            : (comparison.Left, comparison.Right, written.Left);
        if (limit.Fixed > 0 && HasSignOfCurrent(value) && compiler.Step is { } step && OnlyDischarges(step))
        {
            compiler.Warn(
                at,
                "current and power are negative in a discharge, so this is always below the limit",
                "write abs(current) or abs(power)");
        }
    }

    private static bool HasSignOfCurrent(Term term) => term switch
    {
        Reading reading => (Channel)reading.Column is Channel.Current or Channel.BmsCurrent or Channel.SetCurrent,
        Product { Left: Reading { Column: (int)Channel.Voltage } } power => HasSignOfCurrent(power.Right),
        Watched { Watch: Summary summary } => HasSignOfCurrent(summary.Input),
        Watched { Watch: RecentMean mean } => HasSignOfCurrent(mean.Input),
        _ => false,
    };

    private static bool OnlyDischarges(Step step) =>
        step.AndDescendants().Select(one => one.Action).OfType<PowerAction>().ToList() is [_, ..] actions
        && !actions.Exists(action => action.IsCharge);
}
