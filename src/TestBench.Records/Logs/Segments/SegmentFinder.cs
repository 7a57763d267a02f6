namespace TestBench.Records.Logs.Segments;

/// <summary>
/// Cuts a log where it changes between charge, discharge and rest. Steps of one kind in a row are joined.
/// </summary>
internal static class SegmentFinder
{
    public static List<Segment> Find(LogRows rows, CurrentLevels levels, LogNotes notes)
    {
        var kinds = Classify(rows, levels);
        var segments = new List<Segment>();
        for (var first = 0; first < rows.Count;)
        {
            var length = kinds.AsSpan(first).IndexOfAnyExcept(kinds[first]);
            var last = length < 0 ? rows.Count - 1 : first + length - 1;
            segments.Add(SegmentMeasure.Of(rows, kinds[first], first, last, notes));
            first = last + 1;
        }

        return segments;
    }

    private static SegmentKind[] Classify(LogRows rows, CurrentLevels levels)
    {
        var kinds = new SegmentKind[rows.Count];
        for (var first = 0; first < rows.Count;)
        {
            var (end, peak) = (first, 0f);
            while (end < rows.Count && rows[end].Step == rows[first].Step && rows[end].State == rows[first].State)
            {
                peak = Math.Max(peak, Math.Abs(rows[end++].Current));
            }

            // The cycler's word settles a small current, but a large one is never taken for rest.
            var rest = rows[first].State switch
            {
                _ when levels.IsGiven => levels.Rest,
                null => levels.Rest,
                SegmentKind.Rest => Math.Max(levels.Rest, levels.Low),
                _ => Math.Min(levels.Rest, peak / 100),
            };
            for (; first < end; first++)
            {
                var current = rows[first].Current;
                kinds[first] = Math.Abs(current) <= rest ? SegmentKind.Rest
                    : current > 0 ? SegmentKind.Charge
                    : SegmentKind.Discharge;
            }
        }

        return kinds;
    }
}
