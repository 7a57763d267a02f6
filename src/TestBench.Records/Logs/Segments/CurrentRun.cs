namespace TestBench.Records.Logs.Segments;

/// <summary>Consecutive rows of one step with current of one sign, as evidence of what that sign means.</summary>
/// <param name="Sign">Of the current as it is written.</param>
/// <param name="Trend">1 if the battery filled, -1 if it emptied, 0 if the log does not show it.</param>
/// <param name="Weight">The charge that it moved.</param>
internal sealed record CurrentRun(int First, int Last, int Sign, int Trend, double Weight)
{
    private const double LeastSocChange = 0.002;
    private const double LeastVoltageShare = 0.001;

    public static List<CurrentRun> Find(LogRows rows, double rest)
    {
        int SignAt(int index) => Math.Abs(rows[index].Current) > rest ? Math.Sign(rows[index].Current) : 0;

        var runs = new List<CurrentRun>();
        for (var first = 0; first < rows.Count; first++)
        {
            if (SignAt(first) is var sign and not 0)
            {
                var (last, weight) = (first, 0.0);
                while (last + 1 < rows.Count && SignAt(last + 1) == sign && rows[last + 1].Step == rows[first].Step)
                {
                    last++;
                    weight += Math.Abs(rows[last].Current) * rows.IntervalBefore(last);
                }

                var before = first > 0 && SignAt(first - 1) == 0 ? first - 1 : first;
                runs.Add(new CurrentRun(first, last, sign, TrendOf(rows, before, first, last), weight));
                first = last;
            }
        }

        return runs;
    }

    private static int TrendOf(LogRows rows, int before, int first, int last)
    {
        var soc = rows[last].Soc - rows[first].Soc;
        if (Math.Abs(soc) >= LeastSocChange)
        {
            return Math.Sign(soc);
        }

        // The terminals of a pack that is switched off say nothing of its state, so a large jump is not counted.
        var (start, rested) = (rows[first].Voltage, rows[before].Voltage);
        var from = Math.Abs(start - rested) < 0.2 * Math.Abs(start) ? rested : start;
        var change = rows[last].Voltage - from;
        return Math.Abs(change) > LeastVoltageShare * Math.Abs(from) ? Math.Sign(change) : 0;
    }
}
