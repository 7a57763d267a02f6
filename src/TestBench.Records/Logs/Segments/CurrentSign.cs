using TestBench.Records.Logs.Tables;

namespace TestBench.Records.Logs.Segments;

/// <summary>Works out what the sign of a log's current means, and rewrites it so that positive charges.</summary>
internal static class CurrentSign
{
    private const string Mend = "give --positive charge or --positive discharge";

    /// <summary>The share of the evidence that settles the question.</summary>
    private const double Agreement = 0.85;

    public static void Apply(
        LogRows rows, CurrentLevels levels, LogLayout layout, PositiveCurrent? given, LogNotes notes)
    {
        var runs = CurrentRun.Find(rows, levels.Rest);
        var hasOneSign = runs.TrueForAll(run => run.Sign == runs[0].Sign);
        var byState = ShareThatCharges(runs, run => Direction(rows[(run.First + run.Last) / 2].State));
        var byTrend = ShareThatCharges(runs, run => run.Trend);
        if (hasOneSign && byState is > 0 and < 1)
        {
            FollowStates(rows);
        }
        else if (given is not null || runs.Count == 0)
        {
            Multiply(rows, 0, rows.Count - 1, given == PositiveCurrent.Discharge ? -1 : 1);
        }
        else if (Settled(byState) is { } stated)
        {
            Multiply(rows, 0, rows.Count - 1, stated);
        }
        else if (layout.IsKnown && (runs.Exists(run => run.Sign < 0) || byTrend is null or > Agreement))
        {
            if (Settled(byTrend) == -1)
            {
                notes.Warn(0, $"positive current charges in {layout.Name} logs, but this voltage says otherwise", Mend);
            }
        }
        else if (Settled(byTrend) is { } shown)
        {
            Multiply(rows, 0, rows.Count - 1, shown);
        }
        else if (hasOneSign && byTrend is not null)
        {
            FollowTrends(rows, runs);
            notes.Warn(0, "the current has no sign, so each step's direction is taken from its voltage or SOC", Mend);
        }
        else
        {
            throw notes.Refusal(0, "the log does not show whether its positive current charges or discharges", Mend);
        }
    }

    /// <summary>How much of the evidence says that positive current charges; null if there is none.</summary>
    private static double? ShareThatCharges(List<CurrentRun> runs, Func<CurrentRun, int> direction)
    {
        var pro = runs.Where(run => direction(run) == run.Sign).Sum(run => run.Weight + double.Epsilon);
        var contra = runs.Where(run => direction(run) == -run.Sign).Sum(run => run.Weight + double.Epsilon);
        return pro + contra > 0 ? pro / (pro + contra) : null;
    }

    private static int? Settled(double? share) => share switch
    {
        > Agreement => 1,
        < 1 - Agreement => -1,
        _ => null,
    };

    private static int Direction(SegmentKind? state) => state switch
    {
        SegmentKind.Charge => 1,
        SegmentKind.Discharge => -1,
        _ => 0,
    };

    private static void FollowStates(LogRows rows)
    {
        var direction = 1;
        for (var index = 0; index < rows.Count; index++)
        {
            direction = Direction(rows[index].State) is var stated and not 0 ? stated : direction;
            rows[index].Current = direction * Math.Abs(rows[index].Current);
        }
    }

    // A step at constant voltage shows no trend; it goes on in the direction of the step before.
    private static void FollowTrends(LogRows rows, List<CurrentRun> runs)
    {
        var direction = runs.First(run => run.Trend != 0).Trend;
        foreach (var run in runs)
        {
            direction = run.Trend == 0 ? direction : run.Trend;
            Multiply(rows, run.First, run.Last, direction * run.Sign);
        }
    }

    private static void Multiply(LogRows rows, int first, int last, int factor)
    {
        for (var index = first; index <= last; index++)
        {
            rows[index].Current *= factor;
        }
    }
}
