using System.Globalization;
using System.Text.RegularExpressions;

namespace TestBench.Records.Logs.Tables;

/// <summary>Reads one column of clock times or dates, row after row, as seconds.</summary>
internal sealed partial class ClockReader
{
    private const double Day = 86_400;

    private static readonly string[][] Months =
    [
        ["jan"], ["feb"], ["mar"], ["apr"], ["may", "mei"], ["jun"], ["jul"], ["aug", "agu", "agt"], ["sep"],
        ["oct", "okt"], ["nov"], ["dec", "des"],
    ];

    private (int? DayFirst, int? MonthFirst)? lastDate;
    private double? origin;
    private double lastClock;
    private int days;

    /// <summary>A date counts from the first one read; a time such as 54:14:27 or 1d 02:00:00 from zero.</summary>
    public bool TryRead(ReadOnlySpan<char> text, out double seconds)
    {
        var match = Clock().Match(NumberReader.Tidy(text));
        seconds = match.Success ? SecondsOf(match) : double.NaN;
        var date = match.Groups["date"].Value.Trim(' ', ',', 'T', 't', '_');
        if (!match.Success)
        {
            return false;
        }

        if (date.Length == 0)
        {
            // A time of day passes midnight.
            days += lastClock is > 23 * 3600 and < Day && seconds < 3600 && WrapsAtMidnight ? 1 : 0;
            days -= lastClock < 3600 && seconds > 23 * 3600 && days > 0 ? 1 : 0;
            lastClock = seconds;
            seconds += days * Day;
            return true;
        }

        if (DayCount().Match(date) is { Success: true } count)
        {
            seconds += Value(count.Groups[1]) * Day;
            return true;
        }

        if (!TryAdvance(date))
        {
            return false;
        }

        seconds += days * Day;
        seconds -= origin ??= seconds;
        return true;
    }

    /// <summary>False for a step's time, which starts again from zero.</summary>
    public bool WrapsAtMidnight { get; init; } = true;

    private static double SecondsOf(Match match)
    {
        var groups = match.Groups;
        var (hours, minutes, seconds) = (Value(groups["h"]), Value(groups["m"]), Value(groups["s"]));
        var fraction = groups["f"].Success ? Value(groups["f"]) / Math.Pow(10, groups["f"].Length) : 0;
        if (groups["f"].Success && !groups["s"].Success)
        {
            // A spreadsheet shows minutes and seconds as 12:34.5.
            return hours * 60 + minutes + fraction;
        }

        if (groups["half"].Success)
        {
            hours = hours % 12 + (groups["half"].ValueSpan[0] is 'p' or 'P' ? 12 : 0);
        }

        var zone = (Value(groups["zh"]) * 60 + Value(groups["zm"])) * (groups["sign"].Value == "-" ? -60 : 60);
        return hours * 3600 + minutes * 60 + seconds + fraction - zone;
    }

    private static int Value(Group digits) => digits.Success ? Value(digits.Value) : 0;

    private static int Value(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    /// <summary>
    /// Only the days between two rows matter, so of the two readings of 01/02 the nearer one is right.
    /// </summary>
    private bool TryAdvance(string date)
    {
        var (dayFirst, monthFirst) = DayNumbers(date);
        var last = lastDate ?? (dayFirst, monthFirst);
        int?[] steps = [dayFirst - last.DayFirst, monthFirst - last.MonthFirst];
        if (steps.Where(step => step is not null).MinBy(step => Math.Abs(step ?? 0)) is not { } nearest)
        {
            return false;
        }

        days += nearest;
        lastDate = (dayFirst, monthFirst);
        return true;
    }

    private static (int? DayFirst, int? MonthFirst) DayNumbers(string date)
    {
        var numbers = Digits().Matches(date).Select(number => Value(number.Value)).ToList();
        var named = Array.FindIndex(
            Months, names => names.Any(name => date.Contains(name, StringComparison.OrdinalIgnoreCase))) + 1;
        return (numbers, named) switch
        {
            ([var year and > 31, var day], > 0) => Both(DayNumber(year, named, day)),
            ([var day, var year], > 0) => Both(DayNumber(year, named, day)),
            ([var year and > 31, var month, var day], 0) => Both(DayNumber(year, month, day)),
            ([var first, var second, var year], 0) => (DayNumber(year, second, first), DayNumber(year, first, second)),
            _ => (null, null),
        };

        static (int?, int?) Both(int? day) => (day, day);
    }

    private static int? DayNumber(int year, int month, int day)
    {
        year += year < 100 ? 2000 : 0;
        return month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateOnly(year, month, day).DayNumber
            : null;
    }

    // Indonesian writes a time as 07.30.15, which is taken only after a date.
    [GeneratedRegex(
        @"^(?<date>.{0,30}?)(?<![0-9:])(?<h>[0-9]{1,6})(:(?<m>[0-9]{1,2})(:(?<s>[0-9]{1,2}))?"
        + @"|(?<=[0-9],?\s[0-9]{1,2})\.(?<m>[0-9]{2})\.(?<s>[0-9]{2}))([.,:](?<f>[0-9]{1,9})[0-9]*)?"
        + @"\s*(?<half>[ap]m)?\s*(z|utc|wib|wita|wit|(?<sign>[-+])(?<zh>[0-9]{2}):?(?<zm>[0-9]{2})?)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Clock();

    [GeneratedRegex(@"^([0-9]{1,5})\s*(d|days?|[-.])?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex DayCount();

    [GeneratedRegex("[0-9]{1,4}")]
    private static partial Regex Digits();
}
