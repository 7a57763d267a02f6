using TestBench.Procedures.Plans;
using TestBench.Procedures.Tracking;

namespace TestBench.Procedures.Terms;

/// <summary>A value that belongs to a step, and is final once that step has ended.</summary>
internal abstract record StepValue(Step Step) : Term;

internal enum Fact
{
    Duration,
    Charge,
    Energy,
    Ended,
    EndVoltage,
    TripVoltage,
    TripCurrent,
    TripTemperature,
    PeakCurrent,
    ShutOffTime,
    JouleIntegral,
    LoopResistance,
    SampleInterval,
    Pulses,
}

internal sealed record StepFact(Step Step, Fact Fact) : StepValue(Step)
{
    public bool IsKnownOnlyAtEnd => Fact is Fact.Ended or Fact.EndVoltage or Fact.Pulses;

    internal override double Value(Scan scan) => scan.Steps[Step.Index].Value(Fact, scan);
}

/// <summary>A measurement or an operator's answer.</summary>
internal sealed record Stored(Step Step, int Slot) : StepValue(Step)
{
    internal override double Value(Scan scan) => scan.Slots[Slot];
}

internal sealed record Watched(Step Step, int Slot, Watch Watch) : StepValue(Step)
{
    internal override IEnumerable<Term> Parts => Watch.Inputs;

    internal override double Value(Scan scan) => scan.Slots[Slot];
}

internal enum Gathering
{
    First,
    Last,
    Highest,
    Lowest,
    Total,
    Mean,
    Count,
}

/// <summary>One value from those rounds of a loop, or branches of an <c>if</c>, that ran.</summary>
internal sealed record Gathered(Step Step, Gathering Gathering, IReadOnlyList<(Step Round, Term Term)> Rounds)
    : StepValue(Step)
{
    internal override double Value(Scan scan)
    {
        var values = Rounds
            .Where(round => scan.Steps[round.Round.Index].Status != StepStatus.Pending)
            .Select(round => round.Term.Value(scan))
            .ToList();
        return Gathering switch
        {
            Gathering.Count => values.Count,
            _ when values.Count == 0 => double.NaN,
            Gathering.First => values[0],
            Gathering.Highest => values.Aggregate(Math.Max),
            Gathering.Lowest => values.Aggregate(Math.Min),
            Gathering.Total => values.Sum(),
            Gathering.Mean => values.Average(),
            _ => values[^1],
        };
    }
}
