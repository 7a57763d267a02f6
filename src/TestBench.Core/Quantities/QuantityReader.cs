using System.Globalization;
using System.Text.RegularExpressions;

namespace TestBench.Core.Quantities;

/// <summary>Reads quantities as people type them: 4,2 V, 45C, C/3, 100 mohm, 1 h 30 min.</summary>
public static partial class QuantityReader
{
    private const string FractionSigns = "½⅓⅔¼¾⅕⅛⅒";
    private static readonly double[] Fractions = [1 / 2.0, 1 / 3.0, 2 / 3.0, 1 / 4.0, 3 / 4.0, 1 / 5.0, 1 / 8.0, 0.1];

    /// <summary>Reads a whole text as one quantity of the expected dimension.</summary>
    /// <exception cref="QuantityException">It is not one.</exception>
    public static double Parse(string text, Dimension expected, double? capacity = null)
    {
        var quantity = ParseLiteral(text, expected).Resolve(expected, capacity);
        var example = DisplayUnits.Example(expected);
        if (quantity.Dimension == default && expected != default)
        {
            throw new QuantityException(
                $"'{text.Trim()}' has no unit, and {DisplayUnits.Name(expected)} needs one",
                $"write it with its unit, such as '{example}'");
        }

        return quantity.Dimension.Matches(expected)
            ? quantity.Value
            : throw new QuantityException(
                $"'{text.Trim()}' is {DisplayUnits.Name(quantity.Dimension)}, not {DisplayUnits.Name(expected)}",
                $"write a value such as '{example}'");
    }

    /// <summary>Reads a whole text as one quantity of any dimension.</summary>
    public static QuantityLiteral ParseLiteral(string text, Dimension? expected = null)
    {
        text = Normalise(text).Trim();
        var sign = text.StartsWith('-') ? -1 : 1;
        var position = text.StartsWith('-') || text.StartsWith('+') ? 1 : 0;
        var example = DisplayUnits.Example(expected ?? Dimension.Of(QuantityKind.Voltage));
        if (!TryRead(text, ref position, out var literal))
        {
            throw new QuantityException($"'{text}' is not a number", $"write a value such as '{example}'");
        }

        if (position < text.Length)
        {
            throw SpacedThousands().IsMatch(text)
                ? new QuantityException($"the number in '{text}' has a space in it", "write no thousands separators")
                : UnknownUnit(text[position..].Trim(), text, $"write one value, such as '{example}'");
        }

        return literal with { Quantity = literal.Quantity with { Value = sign * literal.Quantity.Value }, Text = text };
    }

    public static QuantityException UnknownUnit(string unit, string text, string otherwise) => new(
        $"'{unit}' in '{text}' is not a unit",
        UnitSpellings.MendFor(unit) ?? otherwise);

    /// <summary>Turns the look-alike spaces and minus signs of word processors into plain ones, one for one.</summary>
    public static string Normalise(string text) =>
        text.Replace('\u00A0', ' ').Replace('\u202F', ' ').Replace('\u2009', ' ').Replace('\u2007', ' ')
            .Replace('\u2212', '-').Replace('\u2013', '-').Replace('\u2011', '-');

    /// <summary>Reads the unsigned quantity that starts at a position, and moves the position past it.</summary>
    public static bool TryRead(string text, ref int position, out QuantityLiteral literal)
    {
        var start = position;
        if (TryReadRate(text, ref position, out var rate))
        {
            literal = new(new Quantity(rate, QuantityKind.Number), LetterC.Rate, text[start..position]);
            return true;
        }

        if (!TryReadNumber(text, ref position, out var number))
        {
            literal = default;
            return false;
        }

        var quantity = new Quantity(number, QuantityKind.Number);
        var letterC = LetterC.None;
        if (TryReadUnit(text, ref position, out var unit))
        {
            quantity = unit with { Value = number * unit.Value + ReadSmallerTimes(text, ref position, unit) };
        }
        else if (BareC().Match(text, position) is { Success: true } c)
        {
            position += c.Length;
            letterC = LetterC.RateOrCelsius;
        }

        literal = new(quantity, letterC, text[start..position]);
        return quantity.IsKnown
            ? true
            : throw new QuantityException($"'{literal.Text}' is too large", "check the number and its unit");
    }

    // C/3, 2C/3, 1/3C and ⅓C.
    private static bool TryReadRate(string text, ref int position, out double rate)
    {
        var match = FractionOfC().Match(text, position);
        rate = 0;
        if (!match.Success)
        {
            return false;
        }

        var (sign, over, under) = (match.Groups["sign"], match.Groups["over"], match.Groups["under"]);
        rate = sign.Success
            ? Fractions[FractionSigns.IndexOf(sign.Value[0], StringComparison.Ordinal)]
            : (over.Success ? ToNumber(over.Value) : 1) / ToNumber(under.Value);
        position += match.Length;
        return double.IsFinite(rate)
            ? true
            : throw new QuantityException($"'{match.Value}' divides by zero", "write a rate such as C/3");
    }

    private static bool TryReadNumber(string text, ref int position, out double number)
    {
        var match = Number().Match(text, position);
        number = match.Success ? ToNumber(match.Value) : 0;
        position += match.Length;
        return match.Success;
    }

    private static double ToNumber(string digits)
    {
        if (CommaOrThousands().IsMatch(digits))
        {
            throw new QuantityException(
                $"the comma in '{digits}' could be a decimal comma or a thousands separator",
                $"write '{digits.Replace(',', '.')}' or '{digits.Replace(",", "", StringComparison.Ordinal)}'");
        }

        return double.TryParse(digits.Replace(',', '.'), CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number)
            ? number
            : throw new QuantityException(
                $"'{digits}' is not a number", "write it with one decimal mark and no thousands separators");
    }

    private static bool TryReadUnit(string text, ref int position, out Quantity unit)
    {
        var start = position;
        while (start < text.Length && text[start] == ' ')
        {
            start++;
        }

        for (var end = Math.Min(text.Length, start + UnitSpellings.LongestSpelling); end > start; end--)
        {
            var endsWord = end == text.Length || text[end - 1] == '%' || !IsWordPart(text, end);
            if (endsWord && UnitSpellings.TryFind(text[start..end], out unit))
            {
                position = end;
                return true;
            }
        }

        unit = default;
        return false;
    }

    // A digit may follow a unit, as in 1h30min; a call such as min(...) is not a unit.
    private static bool IsWordPart(string text, int index) => char.IsLetter(text[index]) || text[index] is '_' or '(';

    private static double ReadSmallerTimes(string text, ref int position, Quantity unit)
    {
        var total = 0.0;
        while (unit.Dimension.Is(QuantityKind.Time))
        {
            var next = position < text.Length && text[position] == ' ' ? position + 1 : position;
            if (!TryReadNumber(text, ref next, out var count)
                || !TryReadUnit(text, ref next, out var smaller)
                || smaller.Dimension != unit.Dimension
                || smaller.Value >= unit.Value)
            {
                break;
            }

            (total, position, unit) = (total + count * smaller.Value, next, smaller);
        }

        return total;
    }

    [GeneratedRegex(@"\G(?:[0-9]+(?:[.,][0-9]+)*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")]
    private static partial Regex Number();

    [GeneratedRegex("^[1-9][0-9]{0,2},[0-9]{3}$")]
    private static partial Regex CommaOrThousands();

    [GeneratedRegex("^[-+]?[0-9]{1,3}[ '][0-9]{3}")]
    private static partial Regex SpacedThousands();

    [GeneratedRegex(@"\G *[Cc](?![\w(])")]
    private static partial Regex BareC();

    [GeneratedRegex(
        @"\G(?:(?<sign>[" + FractionSigns + @"]) ?C|(?<over>[0-9]+)/(?<under>[0-9]+) ?C"
        + @"|(?:(?<over>[0-9]+(?:[.,][0-9]+)?) ?)?C ?/ ?(?<under>[0-9]+(?:[.,][0-9]+)?))(?![\w.])")]
    private static partial Regex FractionOfC();
}
