namespace TestBench.Records.Logs;

/// <summary>What a positive current does in a log.</summary>
public enum PositiveCurrent
{
    Charge,
    Discharge,
}

/// <summary>What the user says of a log, where it cannot be worked out.</summary>
public sealed record LogOptions
{
    public PositiveCurrent? Positive { get; init; }

    /// <summary>Up to this many amperes count as rest.</summary>
    public double? RestCurrent { get; init; }

    /// <summary>Entries such as "current=Strom [mA]" or "time=1".</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];
}
