namespace TestBench.Records.Logs.Tables;

/// <summary>Turns the lines under a header into rows, and warns of each value that it cannot read.</summary>
internal sealed class RowReader
{
    private readonly TableStart start;
    private readonly LogNotes notes;
    private readonly Fields fields;
    private readonly ValueReader values;
    private readonly StepTracker steps;
    private readonly LogColumn clock;
    private readonly LogColumn current;
    private readonly LogColumn? voltage;
    private readonly LogColumn? soc;
    private readonly LogColumn? stepTime;
    private readonly LogColumn[] temperatures;
    private readonly LogColumn[] cells;
    private readonly bool[] isCellWired;
    private float heldTemperature = float.NaN;
    private (int Earlier, int Last) rowWidths;

    public RowReader(TableStart start, NumberReader numbers, LogNotes notes)
    {
        var header = start.Header;
        (this.start, this.notes, fields) = (start, notes, new Fields(start.Separator));
        values = new ValueReader(fields, numbers, notes);
        steps = new StepTracker(header, fields);
        clock = header.Clock ?? throw new ArgumentException("The header has no time.", nameof(start));
        current = header.All(ColumnRole.Current)[0];
        (voltage, soc) = (header.One(ColumnRole.Voltage), header.One(ColumnRole.Soc));
        stepTime = header.One(ColumnRole.StepTime);
        (temperatures, cells) = (header.All(ColumnRole.Temperature), header.All(ColumnRole.Cell));
        isCellWired = new bool[cells.Length];
    }

    public LogRows Rows { get; } = new();

    public int Unreadable { get; private set; }

    public void Read(string line, int number)
    {
        if (fields.Split(line).Count == 0)
        {
            return;
        }

        if (start.Indent > 0 && fields.Indent < start.Indent)
        {
            steps.ReadOuterRow();
            return;
        }

        if (start.Separator == ',' && fields.Count > start.Header.Width)
        {
            Unreadable++;
            notes.Warn(
                number,
                "this row has more fields than the header, and is left out",
                "with decimal commas, separate the fields by semicolons");
            return;
        }

        ReadReadings(number);
    }

    /// <summary>A file that ends inside a row may also end inside that row's last number.</summary>
    public void DropTornEnd(int lastLine)
    {
        if (Rows.Count > 0 && Rows[Rows.Count - 1].Line == lastLine && rowWidths.Last < rowWidths.Earlier)
        {
            Rows.Truncate(Rows.Count - 1);
            notes.Warn(lastLine, "the file ends in the middle of this row", "the last row is left out");
        }
    }

    private void ReadReadings(int number)
    {
        values.Line = number;
        var temperature = Hottest();
        if (fields[current.Index].IsEmpty && voltage is not null && fields[voltage.Index].IsEmpty
            && !float.IsNaN(temperature))
        {
            // Some loggers give the temperature a row of its own.
            heldTemperature = temperature;
            return;
        }

        var time = values.Required(clock);
        var amps = double.IsNaN(time) ? double.NaN : values.Required(current);
        if (double.IsNaN(amps))
        {
            Unreadable++;
            return;
        }

        var row = new LogRow(time, (float)amps)
        {
            Line = number,
            Voltage = values.Optional(voltage),
            Soc = values.Optional(soc),
            StepTime = stepTime == clock ? (float)time : values.Optional(stepTime),
            Temperature = float.IsNaN(temperature) ? heldTemperature : temperature,
        };
        heldTemperature = float.NaN;
        ReadCells(ref row);
        steps.Read(ref row);
        Rows.Add(row);
        rowWidths = (rowWidths.Last, fields.FullCount);
    }

    // A sensor that is not plugged in reads something like -273 or 9999.
    private float Hottest()
    {
        var hottest = float.NaN;
        foreach (var column in temperatures)
        {
            hottest = values.Optional(column) is var value and > -100 and < 1500
                ? float.MaxNumber(hottest, value)
                : hottest;
        }

        return hottest;
    }

    private void ReadCells(ref LogRow row)
    {
        var (known, lowest, highest, number) = (0, float.MaxValue, float.MinValue, default(short));
        for (var index = 0; index < cells.Length; index++)
        {
            // An input that has read exactly zero from the start has no cell on it.
            var volts = values.Optional(cells[index]);
            isCellWired[index] |= Math.Abs(volts) > 0;
            if (isCellWired[index] && !float.IsNaN(volts))
            {
                known++;
                highest = Math.Max(highest, volts);
                var isLowest = volts < lowest || (volts == lowest && number == 0);
                (lowest, number) = isLowest ? (volts, cells[index].Number) : (lowest, number);
            }
        }

        if (known > 1)
        {
            (row.MinCell, row.MaxCell, row.LowestCell) = (lowest, highest, number);
        }
    }
}
