using System.Globalization;
using System.Text.RegularExpressions;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;

namespace TestBench.Bms.Mapping;

/// <summary>Writes out FIRST..LAST, as in Cell01..Cell24, Pack.T1_ok..T6_ok, c1..20 and 0..95.</summary>
internal static partial class NameSeries
{
    public const int Longest = 2000;
    private const int LongestText = 400;

    /// <returns>The names, or none after reporting what is wrong.</returns>
    public static IReadOnlyList<Scalar> Expand(Scalar written, DiagnosticList diagnostics)
    {
        var ends = written.Text.Split(["...", "..", "…"], StringSplitOptions.TrimEntries);
        var names = ends switch
        {
            [var only] => [only],
            [var first, var last] when written.Text.Length <= LongestText => Between(first, last),
            _ => null,
        };
        if (names is null)
        {
            diagnostics.Error(
                written.Place,
                $"'{written}' is not a series of up to {Longest} names",
                "write a first and a last name that differ in one number, such as Cell01..Cell24");
        }

        return [.. (names ?? []).Select(name => written with { Text = name })];
    }

    /// <summary>For a name that is not known: how far its series goes or, if it has none, the nearest name.</summary>
    public static string MendFor(string name, IReadOnlyList<string> known)
    {
        var stem = Digits.Replace(name, "#");
        return known.Where(one => one != stem && Digits.Replace(one, "#") == stem).ToList() is [var first, .., var last]
            ? $"it has {first} to {last}"
            : Suggestion.For(name, known);
    }

    [GeneratedRegex("[0-9]+")]
    public static partial Regex Digits { get; }

    private static IEnumerable<string>? Between(string first, string last)
    {
        foreach (var digits in Digits.Matches(first).Reverse())
        {
            var (head, tail) = (first[..digits.Index], first[(digits.Index + digits.Length)..]);
            string[] forms = [head, head[(head.IndexOf('.', StringComparison.Ordinal) + 1)..]];
            var ending = forms
                .Where(form => last.Length > form.Length + tail.Length
                    && last.StartsWith(form, StringComparison.OrdinalIgnoreCase)
                    && last.EndsWith(tail, StringComparison.OrdinalIgnoreCase))
                .Select(form => last[form.Length..^tail.Length])
                .FirstOrDefault(last);
            if (TryRead(digits.Value, out var from) && TryRead(ending, out var to) && Math.Abs(to - from) < Longest)
            {
                var width = Math.Min(digits.Length, ending.Length);
                return Enumerable.Range(0, Math.Abs(to - from) + 1)
                    .Select(step => (from + step * Math.Sign(to - from)).ToString(CultureInfo.InvariantCulture))
                    .Select(number => head + number.PadLeft(width, '0') + tail);
            }
        }

        return null;
    }

    private static bool TryRead(string digits, out int number) =>
        int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out number);
}
