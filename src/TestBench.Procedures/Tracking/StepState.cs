using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Tracking;

public enum StepStatus
{
    Pending,
    Running,
    Ended,
}

/// <summary>How far one step has come, and what is known of it.</summary>
public sealed class StepState
{
    private Dictionary<Fact, double>? facts;

    public StepStatus Status { get; internal set; }

    public TimeSpan Start { get; internal set; }

    public TimeSpan End { get; internal set; }

    public string? Ending { get; internal set; }

    /// <summary>It ended before it had done its work.</summary>
    public bool WasCut { get; internal set; }

    /// <summary>It was started again after a gap, from wherever the pack then was.</summary>
    internal bool WasRepeated { get; set; }

    internal Totals AtStart { get; set; }

    internal Totals AtEnd { get; set; }

    internal void Note(Fact fact, double value) => (facts ??= [])[fact] = value;

    internal void Forget() => facts = null;

    internal double Value(Fact fact, Scan scan)
    {
        if (facts is not null && facts.TryGetValue(fact, out var noted))
        {
            return noted;
        }

        var now = Status == StepStatus.Running ? scan.Totals : AtEnd;
        return fact switch
        {
            _ when Status == StepStatus.Pending => double.NaN,
            Fact.Duration => now.Time - AtStart.Time,
            _ when now.Unmeasured - AtStart.Unmeasured > DropOuts.Longest => double.NaN,
            Fact.Charge => Math.Abs(now.Charge - AtStart.Charge),
            Fact.Energy => Math.Abs(now.Energy - AtStart.Energy),
            _ => double.NaN,
        };
    }
}
