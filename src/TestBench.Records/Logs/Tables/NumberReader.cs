using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace TestBench.Records.Logs.Tables;

/// <summary>
/// Reads one file's numbers. "1,234" is a thousand only where its other numbers have a decimal point.
/// </summary>
internal sealed partial class NumberReader
{
    /// <summary>Instruments write 9.9E37 and the like for "overload".</summary>
    private const double Largest = 1e19;

    private bool hasPoint;
    private bool hasComma;

    /// <summary>Learns the file's decimal mark from a field that can be read in one way only.</summary>
    public void Observe(ReadOnlySpan<char> text)
    {
        if (Plain().IsMatch(text) && text.LastIndexOfAny('.', ',') is var mark and >= 0 && !Grouped().IsMatch(text))
        {
            hasPoint |= text[mark] == '.';
            hasComma |= text[mark] == ',';
        }
    }

    /// <param name="unit">What was typed after the number, if anything.</param>
    public bool TryRead(ReadOnlySpan<char> text, out double value, out string unit)
    {
        unit = "";
        if (!(hasComma && !hasPoint && text.Contains('.')) && TryParse(text, out value))
        {
            return true;
        }

        var match = WithUnit().Match(SpaceInThousands().Replace(Tidy(text), ""));
        unit = match.Groups["unit"].Value;
        return TryParse(WithPoint(match.Groups["number"].Value), out value);
    }

    /// <summary>Turns full-width forms, typographic minus signs and special spaces into plain ones.</summary>
    public static string Tidy(ReadOnlySpan<char> text)
    {
        // Not string.Normalize: the tool runs without the system's Unicode tables.
        static string Simple(char c) => c switch
        {
            >= '！' and <= '～' => $"{(char)(c - '！' + '!')}",
            '−' or '–' => "-",
            '℃' => "°C",
            '℉' => "°F",
            'º' => "°",
            '\u00B5' => "\u03BC",
            '\uFEFF' => "",
            _ => char.IsWhiteSpace(c) ? " " : $"{c}",
        };

        return Ascii.IsValid(text) ? text.ToString() : string.Concat(text.ToString().Select(Simple)).Trim();
    }

    private static bool TryParse(ReadOnlySpan<char> text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && Math.Abs(value) < Largest;

    private string WithPoint(string number)
    {
        var last = number.AsSpan().LastIndexOfAny('.', ',');
        if (last < 0)
        {
            return number;
        }

        var isOtherMarkDecimal = number[last] == ',' ? hasPoint && !hasComma : hasComma && !hasPoint;
        var hasSeveral = number.AsSpan().Count(number[last]) > 1;
        if (Grouped().IsMatch(number) && (isOtherMarkDecimal || hasSeveral))
        {
            return WithoutMarks(number);
        }

        var whole = number[..last];
        return $"{(!hasSeveral && Grouped().IsMatch(whole) ? WithoutMarks(whole) : whole)}.{number[(last + 1)..]}";
    }

    private static string WithoutMarks(string number) => string.Concat(number.Where(c => c is not ('.' or ',')));

    [GeneratedRegex(@"(?<=^[-+]?[0-9]{1,3}([ '][0-9]{3})*)[ '](?=[0-9]{3}(?![0-9]))")]
    private static partial Regex SpaceInThousands();

    [GeneratedRegex(@"^[-+]?[0-9.,]+([eE][-+]?[0-9]+)?$")]
    private static partial Regex Plain();

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}((,[0-9]{3})+|(\.[0-9]{3})+)$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^(?<number>[-+]?[0-9.,]+([eE][-+]?[0-9]+)?)\s*(?<unit>[\p{L}%°]{0,12})$")]
    private static partial Regex WithUnit();
}
