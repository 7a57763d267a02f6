using System.Text.RegularExpressions;

namespace TestBench.Records.Logs.Tables;

/// <summary>The names that cyclers and people give to columns, in English and Indonesian, the surest first.</summary>
internal static class ColumnNames
{
    private const string Battery =
        "(pack|pak|battery|batt?|baterai|aki|total|terminal|measured|meas|actual|terukur|dc)";
    private const string Volts = "(voltage|volts?|vol|tegangan|teg|potential|v|u)";
    private const string Amps = "(current|curr?|amps?|amperes?|arus|i)";
    private const string Cell = "(cell|sel)";

    private const string NotOfTheBattery =
        "amb|chamber|env|room|oven|set|limit|target|cpu|delta|diff|rate|dt$|lingkungan|ruang|sekitar|mos|fet|heatsink"
        + "|alarm|fault|flag|over|under|attempt|^bmsmin|^evtemp";

    private static readonly (ColumnRole Role, Regex Pattern)[] Known =
    [
        Name(ColumnRole.Time, "(test|total|cumulative|prog|program|run|elapsed)(time|duration)|timeelapsed"),
        Name(ColumnRole.Time, "test|elapsed|waktu(uji|total|pengujian|pengukuran)"),
        Name(ColumnRole.Time, "time|waktu|relativetime|duration|durasi|(waktu|lama)(pengisian|pengosongan)"),
        Name(ColumnRole.Time, "(dis)?chargetime|uptime|millis|secs?|seconds?|minutes?|hours?|detik|menit|jam|pukul|t"),
        Name(ColumnRole.StepTime, "step(time|duration)|tstep|statetime|waktulangkah"),
        Name(
            ColumnRole.Date,
            "(date(and)?time|timestamp|unixtime|epoch|dpttime|realtime|absolutetime|systemtime)(utc)?"),
        Name(ColumnRole.Date, "date|tanggal(dan)?(waktu|jam)?"),
        Name(ColumnRole.Current, "current|m?amps|arus"),
        Name(ColumnRole.Current, $"{Battery}*{Amps}{Battery}*"),
        Name(ColumnRole.Current, $"({Cell}|load|bms|output){Amps}|{Amps}({Cell}|load|beban|bms|out)|m?a"),
        Name(ColumnRole.Current, $"(dis)?charg(e|ing){Amps}|{Amps}(pengisian|pengosongan)"),
        Name(ColumnRole.Voltage, "voltage|m?volts|tegangan|ecell"),
        Name(ColumnRole.Voltage, $"{Battery}*{Volts}{Battery}*|ewe"),
        Name(ColumnRole.Voltage, $"({Cell}|bms){Volts}|{Volts}({Cell}|bms)|mv"),
        Name(ColumnRole.Cell, $"(bms|aux)?({Cell}{Volts}?|{Volts}{Cell}?)[a-c]?[0-9]{{1,3}}{Volts}?"),
        Name(ColumnRole.Cell, $"(bms)?((max|min){Cell}{Volts}?|{Cell}{Volts}?(max|min))"),
        Name(
            ColumnRole.Temperature,
            $"(?!.*({NotOfTheBattery}))(.*(temp|suhu).*|t[0-9]{{0,2}}|t({Battery}|{Cell}|surf))"),
        Name(ColumnRole.Soc, "(soc|stateofcharge)(baterai)?"),
        Name(ColumnRole.Soc, "(bms|pack|battery)(soc|stateofcharge)"),
        Name(ColumnRole.Step, "stepcount"),
        Name(ColumnRole.Step, "step(index|id|number|no)?|ns|line|langkah"),
        Name(ColumnRole.State, "step(type|name)|state|status|mode|md|command|kondisi"),
    ];

    /// <summary>How surely a title names a role: the lower, the surer. Null if it does not.</summary>
    public static int? Rank(ColumnRole role, ColumnTitle title)
    {
        var (name, unit) = title.For(role);

        // Maccor's "Step (Sec)" is a time, and its "Step" a number.
        if (name == "step" && ColumnUnit.Of(ColumnRole.StepTime, unit) is not null)
        {
            return role == ColumnRole.StepTime ? 0 : null;
        }

        var rank = Array.FindIndex(Known, known => known.Role == role && known.Pattern.IsMatch(name));
        return rank < 0 ? null : rank;
    }

    private static (ColumnRole, Regex) Name(ColumnRole role, string pattern) =>
        (role, new Regex($"^({pattern})$", RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture));
}
