namespace TestBench.Records.Logs;

public enum SegmentKind : byte
{
    Rest,
    Charge,
    Discharge,
}

/// <summary>One moment of a log, in SI units. Time and current are always known; any other value may be NaN.</summary>
public record struct LogRow(double Time, float Current)
{
    public float Voltage { get; set; } = float.NaN;

    /// <summary>Of the hottest sensor on the battery.</summary>
    public float Temperature { get; set; } = float.NaN;

    /// <summary>A fraction.</summary>
    public float Soc { get; set; } = float.NaN;

    public float MaxCell { get; set; } = float.NaN;

    public float MinCell { get; set; } = float.NaN;

    /// <summary>The number of the cell with the lowest voltage, or 0.</summary>
    public short LowestCell { get; set; }

    public readonly float Spread => MaxCell - MinCell;

    /// <summary>What the cycler says that it was doing.</summary>
    internal SegmentKind? State { get; set; }

    internal float StepTime { get; set; } = float.NaN;

    /// <summary>Changes whenever the cycler's step does; 0 in a log without steps.</summary>
    internal int Step { get; set; }

    internal int Line { get; set; }
}
