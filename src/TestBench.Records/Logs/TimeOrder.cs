namespace TestBench.Records.Logs;

/// <summary>Makes a log's time rise from row to row, and says what that took.</summary>
internal static class TimeOrder
{
    /// <summary>A clock that is back on course within this many rows had only a slip.</summary>
    private const int LongestSlip = 5;

    public static void Mend(LogRows rows, LogNotes notes)
    {
        var backward = Enumerable.Range(0, rows.Count).Count(index => rows.IntervalBefore(index) < 0);
        var forward = Enumerable.Range(0, rows.Count).Count(index => rows.IntervalBefore(index) > 0);
        if (backward > 10 * forward)
        {
            Reverse(rows);
        }
        else if (backward > LongestSlip && 3 * backward > forward)
        {
            throw notes.Refusal(
                0,
                "the rows are not in order of time",
                "sort them, or name the column of time with --column time=NAME");
        }
        else if (rows.Count > 1 && forward == 0)
        {
            throw notes.Refusal(0, "the time never advances", "name the column of time with --column time=NAME");
        }

        MendSlips(rows, notes);
        JoinRestarts(rows, notes);
    }

    private static void Reverse(LogRows rows)
    {
        for (var (low, high) = (0, rows.Count - 1); low < high; low++, high--)
        {
            (rows[low], rows[high]) = (rows[high], rows[low]);
        }
    }

    private static void MendSlips(LogRows rows, LogNotes notes)
    {
        var kept = Math.Min(rows.Count, 1);
        for (var index = 1; index < rows.Count; index++)
        {
            var last = rows[kept - 1].Time;
            var row = rows[index];
            if (!(row.Time < last ? ComesBack(rows, index, last) : IsSpike(rows, index, last)))
            {
                rows[kept++] = row;
            }
            else if (row.Time < last && row.Time > rows[Math.Max(kept - LongestSlip, 0)].Time)
            {
                notes.Warn(row.Line, "this row's time is a little out of order", "the row is put in its place");
                Insert(rows, kept++, row);
            }
            else
            {
                notes.Warn(row.Line, "this row's time is out of order", "the row is left out");
            }
        }

        rows.Truncate(kept);
    }

    private static void Insert(LogRows rows, int end, LogRow row)
    {
        for (; rows[end - 1].Time > row.Time; end--)
        {
            rows[end] = rows[end - 1];
        }

        rows[end] = row;
    }

    private static bool ComesBack(LogRows rows, int index, double last)
    {
        var end = Math.Min(index + LongestSlip, rows.Count - 1);
        for (var later = index + 1; later <= end; later++)
        {
            if (rows[later].Time >= last)
            {
                return true;
            }
        }

        return index == end;
    }

    // One time far ahead, after which the clock goes on from where it was.
    private static bool IsSpike(LogRows rows, int index, double last) =>
        index + 2 < rows.Count
        && rows[index + 1].Time > last
        && rows[index + 2].Time >= rows[index + 1].Time
        && rows[index + 2].Time < rows[index].Time;

    private static void JoinRestarts(LogRows rows, LogNotes notes)
    {
        var shift = 0.0;
        for (var index = 1; index < rows.Count; index++)
        {
            ref var row = ref rows[index];
            var last = rows[index - 1].Time;
            if (row.Time + shift < last)
            {
                var usual = Math.Max(rows.IntervalBefore(index + 1), 0);
                var isFromZero = row.Time >= 0 && row.Time <= 2 * usual;
                shift = isFromZero ? last : last + usual - row.Time;
                notes.Warn(row.Line, "the clock starts again or is set back", "later rows are taken to follow at once");
            }

            row.Time = Math.Max(row.Time + shift, last);
        }
    }
}
