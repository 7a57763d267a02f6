using TestBench.Core.Quantities;

namespace TestBench.Core.Roles;

/// <summary>The causes that a BMS may give for an alarm.</summary>
[Flags]
public enum BmsAlarms
{
    None = 0,
    OverVoltage = 1,
    UnderVoltage = 2,
    OverTemperature = 4,
    UnderTemperature = 8,
    OverCurrent = 16,
    ShortCircuit = 32,
    StateOfCharge = 64,
    Other = 128,
}

/// <summary>A value that only this BMS has, such as a fan output. Procedures read it as <c>bms.NAME</c>.</summary>
public sealed record BmsExtra(string Name, QuantityKind Kind);

/// <summary>Which values a pack's BMS reports.</summary>
public sealed record BmsLayout
{
    public static BmsLayout Nothing { get; } = new();

    public bool HasVoltage { get; init; }

    public bool HasCurrent { get; init; }

    public bool HasSoc { get; init; }

    public bool HasContactor { get; init; }

    public bool HasBalancing { get; init; }

    /// <summary>The alarms that have a signal.</summary>
    public BmsAlarms Alarms { get; init; }

    public int Cells { get; init; }

    public int Temperatures { get; init; }

    public IReadOnlyList<BmsExtra> Extras { get; init; } = [];
}

/// <summary>
/// The BMS's values in SI units, with positive current charging. A value that is stale, "not available" or not mapped
/// is NaN or null. The simulator fills the same type with what its BMS is about to send.
/// </summary>
public sealed class BmsReading(BmsLayout layout)
{
    /// <summary>
    /// False when the adapter or port is lost or dropped frames: silence is then not the BMS's doing.
    /// </summary>
    public bool LinkIsSound { get; set; } = true;

    /// <summary>What is wrong with the link, when it is not sound.</summary>
    public string? LinkFault { get; set; }

    /// <summary>Seconds since the longest-missing mapped value last arrived valid (or since the link opened).</summary>
    public double Age { get; set; }

    public double Voltage { get; set; } = double.NaN;

    public double Current { get; set; } = double.NaN;

    /// <summary>A fraction.</summary>
    public double Soc { get; set; } = double.NaN;

    public bool? ContactorClosed { get; set; }

    public BmsAlarms? Alarms { get; set; }

    public double[] Cells { get; } = Unknown(layout.Cells);

    public bool[] Balancing { get; } = new bool[layout.Cells];

    /// <summary>The sensors on the cells. One on a heat sink is an extra.</summary>
    public double[] Temperatures { get; } = Unknown(layout.Temperatures);

    public double[] Extras { get; } = Unknown(layout.Extras.Count);

    private static double[] Unknown(int count) => [.. Enumerable.Repeat(double.NaN, count)];
}
