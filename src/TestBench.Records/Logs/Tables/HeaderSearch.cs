using TestBench.Core.Diagnostics;

namespace TestBench.Records.Logs.Tables;

/// <summary>Where a table starts in a file.</summary>
/// <param name="FirstRow">The index of the first line after the header and its units.</param>
/// <param name="Indent">In a nested table, the empty fields before each reading; else 0.</param>
internal sealed record TableStart(TableHeader Header, char Separator, int HeaderLine, int FirstRow, int Indent);

/// <summary>Finds the line nearest above the readings that names a time and a current.</summary>
internal static class HeaderSearch
{
    public const int MostPreambleLines = 1000;

    private const int MostColumns = 2000;
    private const int LinesToFirstReading = 12;
    private const string Separators = "\t;,| ";

    public static TableStart Find(List<string> lines, ColumnMap map, LogNotes notes)
    {
        TableStart? found = null;
        TableStart? nearest = null;
        var end = Math.Min(lines.Count, MostPreambleLines);
        for (var index = 0; index < end; index++)
        {
            foreach (var start in Candidates(lines, index, map))
            {
                nearest = nearest is null || Promise(start) > Promise(nearest) ? start : nearest;
                if (start.Header.IsComplete && FirstReading(lines, start) is var reading and >= 0)
                {
                    // A line of a preamble may look like a header too, so the search goes on up to the readings.
                    (found, end, index) = (start, reading, Math.Max(index, start.FirstRow - 1));
                    break;
                }
            }
        }

        return found ?? throw Explain(lines, nearest is not null && Promise(nearest) > 0 ? nearest : null, map, notes);
    }

    private static int Promise(TableStart start) => start.Header.Columns.Count + (start.Header.IsComplete ? 100 : 0);

    private static IEnumerable<TableStart> Candidates(List<string> lines, int index, ColumnMap map)
    {
        // Spaces separate only where nothing else does.
        var used = Separators.Where(lines[index].Contains).ToList();
        return used.Where(separator => separator != ' ' || used.Count == 1)
            .Select(separator => new Fields(separator).Split(lines[index]))
            .Where(fields => fields.Count is >= 2 and <= MostColumns)
            .Select(fields => At(lines, index, fields, map))
            .OfType<TableStart>();
    }

    private static TableStart? At(List<string> lines, int index, Fields fields, ColumnMap map)
    {
        var (names, indent) = (fields.ToArray(), fields.Indent);
        if (2 * names.Count(IsReading) > names.Length)
        {
            var blank = map.IsByNumber ? TableHeader.Of([.. names.Select(_ => "")], [], map) : null;
            return blank is null ? null : new TableStart(blank, fields.Separator, index + 1, index, 0);
        }

        var below = index + 1 < lines.Count ? fields.Split(lines[index + 1]).ToArray() : [];
        var units = below.Any(IsReading) ? [] : below;
        var isNested = indent >= 2 && lines.Skip(index + 1).Take(LinesToFirstReading)
            .Any(line => fields.Split(line).Indent == indent && fields.Count > indent);
        return TableHeader.Of(names, isNested ? [] : units, map) is { } header
            ? new TableStart(
                header, fields.Separator, index + 1, index + (units.Length > 0 ? 2 : 1), isNested ? indent : 0)
            : null;
    }

    private static bool IsReading(string field) =>
        NumberReader.Tidy(field).TrimStart('-', '+', '.', ',') is [>= '0' and <= '9', ..];

    private static int FirstReading(List<string> lines, TableStart start)
    {
        var fields = new Fields(start.Separator);
        var needed = new[] { start.Header.Clock, start.Header.One(ColumnRole.Current) }.OfType<LogColumn>().ToList();
        bool Holds(LogColumn column) => column.Role == ColumnRole.Current
            ? IsReading(fields[column.Index].ToString())
            : fields[column.Index].ContainsAnyInRange('0', '9');

        return lines.FindIndex(start.FirstRow, line => fields.Split(line).Count > 0 && needed.TrueForAll(Holds));
    }

    private static InputException Explain(List<string> lines, TableStart? nearest, ColumnMap map, LogNotes notes)
    {
        if (lines.TrueForAll(string.IsNullOrWhiteSpace))
        {
            return notes.Refusal(0, "the file is empty", "export the log again");
        }

        if (nearest is null)
        {
            return map.Titles.Any()
                ? notes.Refusal(
                    0,
                    $"no line has the columns {string.Join(", ", map.Titles.Select(title => LogNotes.Quote(title)))}",
                    "write each title as the file does, or give the column's number")
                : notes.Refusal(
                    0,
                    "no line names a column of time and one of current",
                    "name them by title or number, as in --column time=1 --column \"current=3 [mA]\"");
        }

        if (nearest.Header.IsComplete)
        {
            return notes.Refusal(nearest.HeaderLine, "there are no readings under this header", "export the log again");
        }

        var (role, name, unit) = nearest.Header.Clock is null
            ? (ColumnRole.Time, "time", "s")
            : (ColumnRole.Current, "current", "A");
        return nearest.Header.WithOddUnit(role) is { } odd
            ? notes.Refusal(
                nearest.HeaderLine,
                $"{LogNotes.Quote(odd.Unit)} is not a known unit for the {name} in {LogNotes.Quote(odd.Text)}",
                $"give it, as in --column \"{name}={odd.Name} [{unit}]\"")
            : notes.Refusal(
                nearest.HeaderLine, $"no column is named as the {name}", $"name it with --column {name}=TITLE");
    }
}
