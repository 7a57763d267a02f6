using TestBench.Bms;
using TestBench.Core.Diagnostics;
using TestBench.Core.Roles;
using TestBench.Records.Logs;

namespace TestBench.Lab.Analysis;

/// <summary>Makes a log of what a pack's BMS said on its CAN bus.</summary>
internal static class CanLogRows
{
    public static CyclerLog Read(CanLog can, string shownPath, BmsProtocol protocol, LogOptions options)
    {
        var place = new SourcePlace(shownPath);
        if (options.Positive is not null || options.Columns.Count > 0)
        {
            throw new InputException(
                place, "--positive and --column are not for a CAN log", "the pack file's 'bms' section says both");
        }

        var (rows, diagnostics) = (new LogRows(), new DiagnosticList());
        foreach (var (time, reading) in can.Readings(protocol, diagnostics))
        {
            if (double.IsFinite(reading.Current))
            {
                rows.Add(RowOf(time, reading));
            }
            else if (rows.Count > 0)
            {
                diagnostics.Warning(place, "at times the BMS gave no current", "those moments are left out");
            }
        }

        diagnostics.ThrowIfErrors();
        if (rows.Count == 0)
        {
            throw new InputException(
                place, "the BMS gives no current in this log", "check that the pack file maps 'current' under 'bms'");
        }

        var log = CyclerLog.Of(shownPath, "CAN", rows, options);
        return log with { Warnings = [.. diagnostics, .. log.Warnings] };
    }

    private static LogRow RowOf(TimeSpan time, BmsReading reading)
    {
        var row = new LogRow(time.TotalSeconds, (float)reading.Current)
        {
            Voltage = (float)reading.Voltage,
            Soc = (float)reading.Soc,
            Temperature = (float)reading.Temperatures.Aggregate(double.NaN, double.MaxNumber),
        };

        // The extremes of only some cells would understate the spread.
        if (reading.Cells.Length > 0 && reading.Cells.All(double.IsFinite))
        {
            var lowest = reading.Cells.Min();
            (row.MinCell, row.MaxCell) = ((float)lowest, (float)reading.Cells.Max());
            row.LowestCell = (short)(Array.IndexOf(reading.Cells, lowest) + 1);
        }

        return row;
    }
}
