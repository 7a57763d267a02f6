using TestBench.Core.Diagnostics;
using TestBench.Records.Logs.Segments;
using TestBench.Records.Logs.Tables;

namespace TestBench.Records.Logs;

/// <summary>A log that was recorded elsewhere: its rows in order of time, with positive current charging.</summary>
/// <param name="Layout">Whose export it is, such as "Arbin".</param>
/// <param name="RestCurrent">The amperes up to which a row counts as rest.</param>
/// <param name="Warnings">Everything that was left out, mended or assumed.</param>
public sealed record CyclerLog(
    string Path,
    string Layout,
    LogRows Rows,
    IReadOnlyList<Segment> Segments,
    double RestCurrent,
    IReadOnlyList<Diagnostic> Warnings)
{
    /// <summary>Reads a table of delimited text, plain or gzipped, or of Parquet.</summary>
    /// <param name="shownPath">The path as messages give it.</param>
    /// <exception cref="InputException">It cannot be read without guessing.</exception>
    public static CyclerLog Read(string path, string shownPath, LogOptions options)
    {
        var notes = new LogNotes(shownPath);
        var (layout, rows) = TableReader.Read(LogFile.Lines(path, notes), options.Columns, notes);
        return Of(layout, rows, options, notes);
    }

    /// <summary>Makes a log of rows in which positive current charges, unless the options say otherwise.</summary>
    public static CyclerLog Of(string shownPath, string layout, LogRows rows, LogOptions options) => Of(
        new LogLayout(layout, IsKnown: true),
        rows,
        options with { Positive = options.Positive ?? PositiveCurrent.Charge },
        new LogNotes(shownPath));

    private static CyclerLog Of(LogLayout layout, LogRows rows, LogOptions options, LogNotes notes)
    {
        TimeOrder.Mend(rows, notes);
        if (rows.Count < 2)
        {
            throw notes.Refusal(0, "the log has fewer than two rows with a time and a current", "export it again");
        }

        var levels = CurrentLevels.Of(rows, options.RestCurrent, notes);
        CurrentSign.Apply(rows, levels, layout, options.Positive, notes);
        var segments = SegmentFinder.Find(rows, levels, notes);
        return new CyclerLog(notes.Path, layout.Name, rows, segments, levels.Rest, notes.Warnings);
    }
}
