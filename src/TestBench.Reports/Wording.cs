using System.Globalization;
using TestBench.Core;
using TestBench.Core.Quantities;

namespace TestBench.Reports;

/// <summary>Words, numbers and times in a report's language, whatever the machine's culture.</summary>
internal static class Wording
{
    public static string Number(this Language language, double value, string format = "0.######")
    {
        var number = value.ToString(format, CultureInfo.InvariantCulture);
        number = number.AsSpan().ContainsAnyInRange('1', '9') ? number : number.TrimStart('-');
        return language == Language.Indonesian ? number.Replace('.', ',') : number;
    }

    public static string Show(this Language language, double value, QuantityKind kind) =>
        new Quantity(value, kind).ToString(language);

    /// <summary>A length of time as people say it: 10.4 s, 4 min 53 s, 2 h 4 min.</summary>
    public static string Duration(this Language language, TimeSpan time)
    {
        if (time.TotalSeconds < 60)
        {
            return language.Show(time.TotalSeconds, QuantityKind.Time);
        }

        var (count, large, small) = Math.Round(time.TotalSeconds) < 3600
            ? ((long)Math.Round(time.TotalSeconds), "min", "s")
            : ((long)Math.Round(time.TotalMinutes), "h", "min");
        return count % 60 == 0 ? $"{count / 60} {large}" : $"{count / 60} {large} {count % 60} {small}";
    }

    public static string Date(DateOnly date) => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    public static string Date(DateTimeOffset time) => Date(DateOnly.FromDateTime(time.UtcDateTime));

    public static string Moment(DateTimeOffset time) =>
        time.UtcDateTime.ToString("yyyy-MM-dd HH:mm 'UTC'", CultureInfo.InvariantCulture);
}
