using TestBench.Core.Quantities;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Tracking;

/// <summary>The sides of a comparison, at the moment when it was nearest to its limit or furthest beyond.</summary>
public sealed record Sides(Quantity Value, string Relation, Quantity Limit, Quantity Margin);

/// <summary>A stretch in which a check was broken, or could not be worked out, for longer than it may be.</summary>
/// <param name="ProvenAt">When it had lasted too long.</param>
public sealed record Lapse(TimeSpan From, TimeSpan ProvenAt, bool IsUnknown)
{
    public TimeSpan To { get; internal set; } = ProvenAt;
}

/// <summary>Follows one check through its step.</summary>
public sealed class CheckMonitor
{
    private const int MostLapses = 10_000;

    private readonly Term test;
    private readonly Term? applies;
    private readonly Comparison? comparison;
    private readonly List<Lapse> lapses = [];
    private Comparison? worstOf;
    private double worstMargin = double.PositiveInfinity;
    private double worstValue;
    private double worstLimit;
    private Streak broken;
    private double brokenFor;
    private Streak unknown;
    private DropOuts dropOuts;
    private bool wasDue;
    private bool wasIdle;
    private bool wasUnknown;
    private bool wasBlind;

    internal CheckMonitor(Check check, Term test)
    {
        (Check, this.test, applies) = (check, test, check.Applies);
        comparison = test is Comparison { Dimension: not null, IsOrdering: true } ordering ? ordering : null;
    }

    public Check Check { get; }

    /// <summary>It applied, and could be worked out, at least once.</summary>
    public bool WasEvaluated { get; private set; }

    /// <summary>It applied and held at least once.</summary>
    public bool WasMet { get; private set; }

    /// <summary>At the last scan it applied and was broken, whether or not for longer than it may be.</summary>
    public bool IsBeyondLimit { get; private set; }

    /// <summary>Its step has come to its proper end.</summary>
    public bool IsComplete { get; internal set; }

    /// <summary>
    /// If it was never evaluated, that is because it did not apply and need not have. A missing value is no such
    /// reason, however short the step.
    /// </summary>
    public bool IsExcused =>
        (Check.When is not null && !wasDue) || (Check.IsOptional && !wasBlind && (wasIdle || !wasUnknown));

    public IReadOnlyList<Lapse> Lapses => lapses;

    public bool IsBroken { get; private set; }

    public Sides? Worst => worstOf is { Dimension: { } dimension }
        ? new Sides(
            new Quantity(worstValue, dimension),
            worstOf.Sign,
            new Quantity(worstLimit, dimension),
            new Quantity(worstMargin, dimension with { IsCelsius = false }))
        : null;

    /// <summary>How many running steps waive it.</summary>
    internal int Waivers { get; set; }

    /// <summary>Takes in a scan. While the check does not apply, its time of being broken stands still.</summary>
    internal void Follow(Scan scan)
    {
        var applying = Waivers > 0 ? 0 : applies?.Value(scan) ?? 1;
        wasDue = wasDue || (Waivers == 0 && IsDue(scan));
        if (applying == 0)
        {
            (wasIdle, IsBeyondLimit) = (true, false);
            MakeUp(scan);
            return;
        }

        var holds = applying == 1 ? Evaluate(scan) : test.Value(scan) == 1 ? 1 : double.NaN;
        if (holds == 1)
        {
            (broken, IsBeyondLimit) = (default, false);
            MakeUp(scan);
        }
        else if (holds == 0)
        {
            Break(scan);
        }
        else
        {
            (wasUnknown, wasBlind) = (true, wasBlind || applying == 1);
            Miss(scan);
        }
    }

    /// <summary>Its step has come to its proper end, perhaps without a single scan.</summary>
    internal void Complete(Scan scan) => (IsComplete, wasDue) = (true, wasDue || IsDue(scan));

    /// <summary>Works out a check that is required at one moment. If it is not met, that holds from then on.</summary>
    internal void Decide(Scan scan, TimeSpan time)
    {
        Complete(scan);
        var applying = applies?.Value(scan) ?? 1;
        if (applying == 0)
        {
            return;
        }

        var holds = applying * Evaluate(scan);
        if (comparison is null && applying == 1)
        {
            NoteDecisive(scan, holds);
        }

        if (holds != 1)
        {
            IsBroken |= holds == 0;
            lapses.Add(new Lapse(time, time, IsUnknown: holds != 0) { To = TimeSpan.MaxValue });
        }
    }

    private static IEnumerable<Term> Conjuncts(Term term) =>
        term is Both both ? Conjuncts(both.Left).Concat(Conjuncts(both.Right)) : [term];

    private bool IsDue(Scan scan) => Check.When is null || Check.When.Value(scan) != 0;

    private void NoteDecisive(Scan scan, double holds)
    {
        var decisive = Conjuncts(test).OfType<Comparison>()
            .FirstOrDefault(part => part is { Dimension: not null, IsOrdering: true } && part.Value(scan) == holds);
        if (decisive is not null)
        {
            Compare(decisive, scan);
        }
    }

    private double Evaluate(Scan scan)
    {
        var holds = comparison is null ? test.Value(scan) : Compare(comparison, scan);
        WasEvaluated |= !double.IsNaN(holds);
        WasMet |= holds == 1;
        return holds;
    }

    private double Compare(Comparison sides, Scan scan)
    {
        var (value, limit) = (sides.Left.Value(scan), sides.Right.Value(scan));
        if (sides.Margin(value, limit) is var margin && margin < worstMargin)
        {
            (worstOf, worstMargin, worstValue, worstLimit) = (sides, margin, value, limit);
        }

        return sides.Holds(value, limit);
    }

    private void Break(Scan scan)
    {
        // Every scan after the first counts, so that a reading which flickers cannot keep the time from growing.
        brokenFor = broken.From is null ? 0 : brokenFor + scan.Interval;
        broken.From ??= scan.Time;
        IsBeyondLimit = true;
        if (Check.Tolerate == 0 || brokenFor > Check.Tolerate + Scan.Instant)
        {
            IsBroken = true;
            Note(ref broken, scan.Time, isUnknown: false);
        }
    }

    private void Miss(Scan scan)
    {
        var allowed = Math.Max(Check.Tolerate, DropOuts.Longest) + scan.Interval;
        dropOuts.Miss(scan.Interval);
        unknown.From ??= scan.Time;
        if (dropOuts.Seconds > allowed + Scan.Instant)
        {
            dropOuts.Limit(allowed);
            Note(ref unknown, scan.Time, isUnknown: true);
        }
    }

    private void MakeUp(Scan scan)
    {
        if (unknown.From is not null)
        {
            dropOuts.MakeUp(scan.Interval);
            unknown = dropOuts.Seconds > 0 ? unknown : default;
        }
    }

    private void Note(ref Streak streak, TimeSpan time, bool isUnknown)
    {
        if (streak.Lapse is null && lapses.Count < MostLapses)
        {
            lapses.Add(new Lapse(streak.From ?? time, time, isUnknown));
        }

        streak.Lapse ??= lapses[^1];
        streak.Lapse.To = time;
    }

    private struct Streak
    {
        public TimeSpan? From;
        public Lapse? Lapse;
    }
}
