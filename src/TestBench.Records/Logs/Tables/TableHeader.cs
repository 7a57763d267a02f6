namespace TestBench.Records.Logs.Tables;

/// <summary>A line read as a table's header: which columns it names, and in which units.</summary>
internal sealed class TableHeader
{
    private readonly List<ColumnTitle> titles;
    private readonly List<LogColumn> columns;

    private TableHeader(List<ColumnTitle> titles, List<LogColumn> given)
    {
        (this.titles, columns) = (titles, [.. given]);
        foreach (var role in Enum.GetValues<ColumnRole>().Where(role => !given.Exists(column => column.Role == role)))
        {
            var candidates = Candidates(role);
            var takesAll = role is ColumnRole.Temperature or ColumnRole.Cell or ColumnRole.State;
            columns.AddRange(candidates.Take(takesAll ? candidates.Count : 1).Select(candidate => candidate.Column));
            if (role == ColumnRole.Current && candidates is [var first, var second, ..] && first.Rank == second.Rank
                && !second.Column.Title.Text.StartsWith('<') && !first.Column.Title.Text.StartsWith('<'))
            {
                RivalCurrent = second.Column;
            }
        }

        Layout = LogLayout.Of(titles);
        TakePlainTimeAsStepTime(isGiven: given.Exists(column => column.Role == ColumnRole.Time));
    }

    public LogLayout Layout { get; }

    public int Width => titles.Count;

    /// <summary>A second column with as good a claim to be the current. BioLogic's mean beside it is none.</summary>
    public LogColumn? RivalCurrent { get; }

    /// <summary>The column that the rows' times come from.</summary>
    public LogColumn? Clock => One(ColumnRole.Time) ?? One(ColumnRole.StepTime) ?? One(ColumnRole.Date);

    public bool IsComplete => Clock is not null && One(ColumnRole.Current) is not null;

    public IReadOnlyList<LogColumn> Columns => columns;

    /// <param name="units">The row under the header, if it holds no numbers.</param>
    /// <returns>Null if a column of the map is not there.</returns>
    public static TableHeader? Of(string[] names, string[] units, ColumnMap map)
    {
        var titles = names.Select(ColumnTitle.Of).ToList();
        foreach (var (index, unit) in units.Take(titles.Count).Select(ColumnTitle.Reduce).Index())
        {
            titles[index] = titles[index].Unit.Length == 0 ? titles[index] with { Unit = unit } : titles[index];
        }

        return map.Find(titles) is { } given ? new TableHeader(titles, given) : null;
    }

    public LogColumn? One(ColumnRole role) => columns.Find(column => column.Role == role);

    public LogColumn[] All(ColumnRole role) => [.. columns.Where(column => column.Role == role)];

    public void SetUnit(LogColumn column, ColumnUnit unit) =>
        columns[columns.IndexOf(column)] = column with { Unit = unit };

    public void SwapRoles(LogColumn one, LogColumn other)
    {
        columns[columns.IndexOf(one)] = one with { Role = other.Role };
        columns[columns.IndexOf(other)] = other with { Role = one.Role };
    }

    /// <summary>A title that names a role, but with a unit that is not one of that role.</summary>
    public ColumnTitle? WithOddUnit(ColumnRole role) =>
        One(role) is null
            ? titles.Find(title => title.Name.Length > 1 && ColumnNames.Rank(role, title) is not null)
            : null;

    private List<(LogColumn Column, int Rank)> Candidates(ColumnRole role)
    {
        var found = new List<(LogColumn Column, int Rank)>();
        foreach (var (index, title) in titles.Index())
        {
            var (name, word) = title.For(role);

            // A name such as "mAmps" or "menit" is its own unit.
            var unit = ColumnUnit.Of(role, word.Length > 0 ? word : name);
            if (ColumnNames.Rank(role, title) is { } rank
                && (unit is not null || word.Length == 0 || ToleratesUnit(role, title))
                && !columns.Exists(column => column.Index == index))
            {
                found.Add((new LogColumn(role, index, title, unit), rank));
            }
        }

        return [.. found.OrderBy(candidate => candidate.Rank)];
    }

    // Digatron writes the sensor's channel where the unit belongs, and a date's brackets hold its format.
    private static bool ToleratesUnit(ColumnRole role, ColumnTitle title) =>
        role is ColumnRole.Step or ColumnRole.State or ColumnRole.Date or ColumnRole.Soc
        || (role == ColumnRole.Temperature && title.Name.Length > 3
            && ColumnUnit.Of(ColumnRole.Voltage, title.Unit) is null);

    // Neware's "Time" is that of the step, whether or not a total stands beside it.
    private void TakePlainTimeAsStepTime(bool isGiven)
    {
        var index = titles.FindIndex(title => title.Name is "time" or "relativetime");
        if (Layout.Name == LogLayout.Neware && index >= 0 && !isGiven && One(ColumnRole.StepTime) is null)
        {
            columns.RemoveAll(column => column.Index == index);
            var unit = ColumnUnit.Of(ColumnRole.StepTime, titles[index].Unit);
            columns.Add(new LogColumn(ColumnRole.StepTime, index, titles[index], unit));
        }
    }
}
