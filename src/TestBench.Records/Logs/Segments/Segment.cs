namespace TestBench.Records.Logs.Segments;

/// <summary>A stretch of charge, discharge or rest. Values are SI, and NaN where the log does not have them.</summary>
/// <param name="Start">When its step began, which may be before its first row.</param>
public sealed record Segment(SegmentKind Kind, int FirstRow, int LastRow, double Start, double End)
{
    public double Duration => End - Start;

    /// <summary>In coulombs, positive in either direction; 0 at rest.</summary>
    public double Charge { get; init; }

    /// <summary>In joules, positive in either direction; 0 at rest.</summary>
    public double Energy { get; init; }

    public double EndVoltage { get; init; }

    public double MaxTemperature { get; init; }

    public double MaxSpread { get; init; }

    public double EndSpread { get; init; }

    /// <summary>The number of the lowest cell in its last row, or 0.</summary>
    public int LowestCell { get; init; }
}
