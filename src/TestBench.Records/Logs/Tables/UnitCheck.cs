namespace TestBench.Records.Logs.Tables;

/// <summary>Checks a header's units against the first rows, because titles leave units out and sometimes lie.</summary>
internal sealed class UnitCheck(TableStart start, List<string> sample, NumberReader numbers, LogNotes notes)
{
    private static readonly (double Factor, string Name)[] TimeUnits =
        [(1e-3, "milliseconds"), (1, "seconds"), (60, "minutes"), (3600, "hours"), (86_400, "days")];

    private readonly Fields fields = new(start.Separator);

    private TableHeader Header => start.Header;

    public void Run()
    {
        TellTimeFromTemperature();
        CheckTime();
        CheckDate();
        foreach (var column in Header.All(ColumnRole.Voltage).Concat(Header.All(ColumnRole.Cell)))
        {
            CheckVoltage(column);
        }

        if (Header.One(ColumnRole.Soc) is { Unit: null } soc)
        {
            Header.SetUnit(soc, new ColumnUnit(Values(soc).Any(value => value > 1.05) ? 0.01 : 1));
        }

        if (Header.WithOddUnit(ColumnRole.Voltage) is { } odd)
        {
            Warn($"the unit of {LogNotes.Quote(odd.Text)} is not known, so it is not read", "voltage", "V");
        }

        if (Header.One(ColumnRole.Current) is { Unit: null } current && IsBare(current))
        {
            Warn($"{current.Shown} has no unit and is read as amperes", "current", "mA");
        }
    }

    private bool IsBare(LogColumn column) => !Header.Layout.IsKnown && Values(column).Any();

    // Of two columns named "t" or "T", the time is the one that keeps rising.
    private void TellTimeFromTemperature()
    {
        static bool IsBareT(LogColumn column) => column is { Title.Name: "t", Unit: null };
        int Rises(LogColumn column) =>
            Values(column).Zip(Values(column).Skip(1)).Count(pair => pair.Second > pair.First);

        if (Header.All(ColumnRole.Time).FirstOrDefault(IsBareT) is { } time
            && Header.All(ColumnRole.Temperature).FirstOrDefault(IsBareT) is { } other
            && (Rises(other), other.Title.Text == "t").CompareTo((Rises(time), time.Title.Text == "t")) > 0)
        {
            Header.SwapRoles(time, other);
        }
    }

    private void CheckTime()
    {
        if (Header.One(ColumnRole.Time) is not { } time)
        {
            return;
        }

        var ratio = SecondsPerUnit(time);
        var shown = Array.Find(TimeUnits, unit => Math.Abs(ratio / unit.Factor - 1) < 0.1);
        if (shown.Name is not null && shown.Factor != (time.Unit?.Factor ?? 1))
        {
            Warn($"by the dates beside it, {time.Shown} is in {shown.Name}, and is read so", "time", "s");
            foreach (var column in Header.All(ColumnRole.StepTime).Where(step => step.Unit == time.Unit).Append(time))
            {
                Header.SetUnit(column, new ColumnUnit(shown.Factor));
            }
        }
        else if (shown.Name is null && time.Unit is null && IsBare(time))
        {
            var isUnixMilliseconds = Values(time).First() > 1e11;
            Header.SetUnit(time, new ColumnUnit(isUnixMilliseconds ? 1e-3 : 1));
            Warn(
                $"{time.Shown} has no unit and is read as {(isUnixMilliseconds ? "milli" : "")}seconds", "time", "min");
        }
    }

    // A date written as a number is Unix time, or a spreadsheet's count of days.
    private void CheckDate()
    {
        if (Header.Clock is { Role: ColumnRole.Date, Unit: null } date && Values(date).Any())
        {
            var first = Values(date).First();
            var isDays = first is > 30_000 and < 70_000 && Values(date).Last() - first < 30;
            Header.SetUnit(date, new ColumnUnit(isDays ? 86_400 : first > 1e11 ? 1e-3 : 1));
            if (first < 1e8)
            {
                Warn($"{date.Shown} has no unit and is read as {(isDays ? "days" : "seconds")}", "time", "ms");
            }
        }
    }

    private double SecondsPerUnit(LogColumn time)
    {
        if (Header.One(ColumnRole.Date) is not { } date)
        {
            return double.NaN;
        }

        var clock = new ClockReader();
        var pairs = new List<(double Written, double Seconds)>();
        foreach (var line in sample.Where(line => fields.Split(line).Indent >= start.Indent))
        {
            if (Value(time) is { } written && clock.TryRead(fields[date.Index], out var seconds))
            {
                pairs.Add((written, seconds));
            }
        }

        // A pause shows in the dates alone, so the middle one of several stretches decides.
        var ratios = pairs.Chunk(pairs.Count / 3 + 1)
            .Where(part => part[^1].Seconds - part[0].Seconds >= 20)
            .Select(part => (part[^1].Seconds - part[0].Seconds) / (part[^1].Written - part[0].Written))
            .Order()
            .ToList();
        return ratios.Count == 3 ? ratios[1] : double.NaN;
    }

    // One Maccor export has millivolts under "Volts".
    private void CheckVoltage(LogColumn column)
    {
        var isSmall = Header.Layout.Name == LogLayout.Maccor && Header.One(ColumnRole.Current)?.Unit?.Factor < 1;
        var highest = isSmall || (column.Role == ColumnRole.Cell && column.Unit is null) ? 100 : 1500;
        var values = Values(column).Order().ToList();
        if (column.Unit?.Factor is null or 1 && values.Count > 0 && values[values.Count / 2] > highest)
        {
            Header.SetUnit(column, new ColumnUnit(1e-3));
            notes.Warn(
                start.HeaderLine, $"the values of {column.Shown} are too large for volts", "they are read as mV");
        }
    }

    private IEnumerable<double> Values(LogColumn column) => sample
        .Where(line => fields.Split(line).Indent >= start.Indent)
        .Select(_ => Value(column))
        .OfType<double>();

    private double? Value(LogColumn column) =>
        numbers.TryRead(fields[column.Index], out var value, out var unit) && unit.Length == 0 ? value : null;

    private void Warn(string problem, string role, string unit) =>
        notes.Warn(
            start.HeaderLine, problem, $"if that is wrong, give the unit as in --column \"{role}=TITLE [{unit}]\"");
}
