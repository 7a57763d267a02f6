namespace TestBench.Records.Logs.Tables;

/// <summary>Reads the fields of the present line in SI units.</summary>
internal sealed class ValueReader(Fields fields, NumberReader numbers, LogNotes notes)
{
    private readonly ClockReader testClock = new();
    private readonly ClockReader stepClock = new() { WrapsAtMidnight = false };

    public int Line { get; set; }

    /// <summary>NaN, with a warning, unless the field holds a value.</summary>
    public double Required(LogColumn column)
    {
        var value = Read(column);
        if (double.IsNaN(value))
        {
            Warn(column, "the row is left out");
        }

        return value;
    }

    /// <summary>NaN unless the field holds a value, with a warning unless it is empty.</summary>
    public float Optional(LogColumn? column)
    {
        if (column is null || fields[column.Index].IsEmpty)
        {
            return float.NaN;
        }

        var value = Read(column);
        if (double.IsNaN(value))
        {
            Warn(column, "the value is taken as not known");
        }

        return (float)value;
    }

    private double Read(LogColumn column)
    {
        var text = fields[column.Index];
        var isTime = column.Role is ColumnRole.Time or ColumnRole.StepTime or ColumnRole.Date;
        if (!(isTime && text.Contains(':')) && numbers.TryRead(text, out var value, out var word))
        {
            var unit = word.Length == 0
                ? column.Unit ?? ColumnUnit.One
                : ColumnUnit.Of(column.Role, ColumnTitle.Reduce(word));
            return value * unit?.Factor + unit?.Offset ?? double.NaN;
        }

        var clock = column.Role == ColumnRole.StepTime ? stepClock : testClock;
        return isTime && clock.TryRead(text, out var seconds) ? seconds : double.NaN;
    }

    private void Warn(LogColumn column, string outcome)
    {
        var text = fields[column.Index];
        var problem = text.IsEmpty
            ? $"{column.Shown} has no value"
            : $"{LogNotes.Quote(text)} is not a value for {column.Shown}";
        notes.Warn(Line, problem, outcome, fields.ColumnOf(column.Index), kind: column.Role.ToString());
    }
}
