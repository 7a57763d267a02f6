namespace TestBench.Records.Logs.Segments;

/// <summary>Integrates a segment by the trapezoid rule, from the start of each of its steps.</summary>
internal static class SegmentMeasure
{
    /// <summary>Step times and test times may each be rounded to a second.</summary>
    private const double Rounding = 1.001;

    private const double ShortestGap = 300;

    public static Segment Of(LogRows rows, SegmentKind kind, int first, int last, LogNotes notes)
    {
        var lead = LeadIn(rows, first, last);
        var trail = HalfWithinStep(rows, last + 1) ?? 0;
        var (charge, energy) = kind == SegmentKind.Rest ? (0, 0) : Integrate(rows, first, last, lead, notes);
        var (voltage, temperature, spread) = (float.NaN, float.NaN, float.NaN);
        for (var index = first; index <= last; index++)
        {
            ref var row = ref rows[index];
            voltage = float.IsNaN(row.Voltage) ? voltage : row.Voltage;
            temperature = float.MaxNumber(temperature, row.Temperature);
            spread = float.MaxNumber(spread, row.Spread);
        }

        var after = kind == SegmentKind.Rest ? 0 : rows[last].Current * trail;
        return new Segment(kind, first, last, rows[first].Time - lead, rows[last].Time + trail)
        {
            Charge = Math.Abs(charge + after),
            Energy = kind == SegmentKind.Rest ? 0 : Math.Abs(energy + after * voltage),
            EndVoltage = voltage,
            MaxTemperature = temperature,
            MaxSpread = spread,
            EndSpread = rows[last].Spread,
            LowestCell = rows[last].LowestCell,
        };
    }

    /// <summary>
    /// The seconds for which a segment ran before its first row. Without a step time, a row is taken to close the
    /// interval before it, up to the length of those that follow.
    /// </summary>
    private static double LeadIn(LogRows rows, int first, int last)
    {
        var usual = last > first
            ? Math.Max(rows.IntervalBefore(first + 1), last > first + 1 ? rows.IntervalBefore(first + 2) : 0)
            : rows.IntervalBefore(first + 1);
        if (first == 0)
        {
            // A larger step time means that the file was cut in the middle of a step.
            return rows[0].StepTime is var elapsed and > 0 && elapsed <= usual + Rounding ? elapsed : 0;
        }

        return TimeInNewStep(rows, first) ?? HalfWithinStep(rows, first) ?? Math.Min(rows.IntervalBefore(first), usual);
    }

    /// <summary>
    /// Current that stops or turns inside one of the cycler's steps is taken to do so between two rows.
    /// </summary>
    private static double? HalfWithinStep(LogRows rows, int index) =>
        index < rows.Count && rows[index].Step != 0 && rows[index].Step == rows[index - 1].Step
        && TimeInNewStep(rows, index) is null
            ? rows.IntervalBefore(index) / 2
            : null;

    private static double? TimeInNewStep(LogRows rows, int index)
    {
        var (interval, elapsed) = (rows.IntervalBefore(index), rows[index].StepTime);
        var isNew = rows[index].Step != rows[index - 1].Step || elapsed < rows[index - 1].StepTime;
        return isNew && elapsed >= 0 && elapsed <= interval + Rounding ? Math.Min(elapsed, interval) : null;
    }

    private static (double Charge, double Energy) Integrate(
        LogRows rows, int first, int last, double lead, LogNotes notes)
    {
        // A missing voltage is bridged by the one before it, or at the start by the first that there is.
        var volts = Enumerable.Range(first, last - first + 1)
            .Select(index => (double)rows[index].Voltage)
            .FirstOrDefault(double.IsFinite, double.NaN);
        var charge = rows[first].Current * lead;
        var energy = charge * volts;
        for (var index = first + 1; index <= last; index++)
        {
            var (before, after) = Shares(rows, index, notes);
            var nextVolts = float.IsNaN(rows[index].Voltage) ? volts : rows[index].Voltage;
            charge += before * rows[index - 1].Current + after * rows[index].Current;
            energy += before * rows[index - 1].Current * volts + after * rows[index].Current * nextVolts;
            volts = nextVolts;
        }

        return (charge, energy);
    }

    /// <summary>The seconds of an interval that count at the row before it and at the row after it.</summary>
    private static (double Before, double After) Shares(LogRows rows, int index, LogNotes notes)
    {
        var interval = rows.IntervalBefore(index);
        if (TimeInNewStep(rows, index) is { } elapsed)
        {
            // The step before may have run on for up to one of its intervals; any longer time was a pause.
            var between = interval - elapsed;
            return (between <= rows.IntervalBefore(index - 1) ? between : 0, elapsed);
        }

        var usual = Math.Max(rows.IntervalBefore(index - 1), rows.IntervalBefore(index + 1));
        if (interval > ShortestGap && interval > 20 * usual && usual > 0)
        {
            notes.Warn(
                rows[index].Line,
                $"nothing was logged for {LogNotes.Number(Math.Round(interval))} s while current flowed",
                "the current is taken to have gone on");
        }

        return (interval / 2, interval / 2);
    }
}
