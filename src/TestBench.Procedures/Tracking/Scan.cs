using TestBench.Core.Channels;

namespace TestBench.Procedures.Tracking;

/// <summary>All that a term can read: the present row, and what has been gathered from earlier ones.</summary>
internal sealed class Scan(int slots, int steps)
{
    /// <summary>Seconds by which two times may differ and still be the same moment.</summary>
    public const double Instant = 1e-4;

    /// <summary>For terms that read nothing.</summary>
    public static Scan Empty => new(0, 0);

    /// <summary>The columns that following any test needs.</summary>
    public static IReadOnlyList<Channel> Channels { get; } =
    [
        Channel.Voltage, Channel.Current, Channel.Temperature, Channel.Flow, Channel.SetCurrent, Channel.SetPower,
        Channel.ShakerPulses,
    ];

    public float[] Row { get; set; } = [];

    public Flow Flow { get; set; }

    /// <summary>The run time of the row.</summary>
    public TimeSpan Time { get; set; }

    /// <summary>Seconds of the test so far, without its gaps.</summary>
    public double Now { get; set; }

    /// <summary>Seconds since the row before.</summary>
    public double Interval { get; set; }

    public double ChangedAt { get; set; }

    public int SettlingSteps { get; set; }

    public Totals Totals { get; set; }

    public double[] Slots { get; } = [.. Enumerable.Repeat(double.NaN, slots)];

    public StepState[] Steps { get; } = [.. Enumerable.Range(0, steps).Select(_ => new StepState())];

    public double this[Channel channel] => Row.Length == 0 ? double.NaN : Row[(int)channel];
}

/// <summary>Sums since the start of the test. A step's share is the difference between its end and its start.</summary>
/// <param name="Unmeasured">Seconds in which current was asked for and could not be counted.</param>
internal readonly record struct Totals(double Time, double Charge, double Energy, double Unmeasured);
