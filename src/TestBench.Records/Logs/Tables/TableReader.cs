using TestBench.Core.Diagnostics;
using TestBench.Core.Files;

namespace TestBench.Records.Logs.Tables;

/// <summary>Reads lines of delimited text as the rows of a log.</summary>
internal static class TableReader
{
    private const int SampleLines = HeaderSearch.MostPreambleLines + 500;

    public static (LogLayout Layout, LogRows Rows) Read(
        IEnumerable<string> text, IEnumerable<string> map, LogNotes notes)
    {
        var columnMap = new ColumnMap(map);
        using var lines = text.GetEnumerator();
        var head = new List<string>();
        while (head.Count < SampleLines && lines.MoveNext())
        {
            head.Add(lines.Current);
        }

        var start = HeaderSearch.Find(head, columnMap, notes);
        if (start.Header.RivalCurrent is { } rival)
        {
            throw notes.Refusal(
                start.HeaderLine,
                $"both {start.Header.One(ColumnRole.Current)?.Shown} and {rival.Shown} could be the current",
                "choose one with --column current=TITLE");
        }

        var sample = head[start.FirstRow..];
        var numbers = NumbersOf(start, sample);
        new UnitCheck(start, sample, numbers, notes).Run();

        var reader = new RowReader(start, numbers, notes);
        var number = start.FirstRow;
        sample.ForEach(line => reader.Read(line, ++number));
        while (lines.MoveNext())
        {
            reader.Read(lines.Current, ++number);
            if (number > InputLimits.LogRows)
            {
                throw notes.Refusal(number, $"the log has over {InputLimits.LogRows} lines", "split it");
            }
        }

        reader.DropTornEnd(number);
        RequireMostRows(reader, notes);
        return (start.Header.Layout, reader.Rows);
    }

    private static NumberReader NumbersOf(TableStart start, List<string> sample)
    {
        var (numbers, fields) = (new NumberReader(), new Fields(start.Separator));
        foreach (var line in sample)
        {
            fields.Split(line);
            foreach (var column in start.Header.Columns.Where(column => column.Role != ColumnRole.Date))
            {
                numbers.Observe(fields[column.Index]);
            }
        }

        return numbers;
    }

    // A footer or a torn line is left out; any more, and the rest would give a wrong result.
    private static void RequireMostRows(RowReader reader, LogNotes notes)
    {
        if (reader.Unreadable > reader.Rows.Count / 4 + 2)
        {
            throw new InputException(
            [
                .. notes.Warnings,
                .. notes.Refusal(
                    0,
                    $"{reader.Unreadable} of {reader.Unreadable + reader.Rows.Count} rows cannot be read",
                    "mend what the warnings name, or choose other columns with --column").Diagnostics,
            ]);
        }
    }
}
