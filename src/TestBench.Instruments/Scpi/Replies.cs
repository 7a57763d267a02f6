using System.Globalization;
using System.Text.RegularExpressions;

namespace TestBench.Instruments.Scpi;

/// <summary>Reads what instruments say. Anything that is not plainly the value asked for is null, never zero.</summary>
internal static partial class Replies
{
    /// <summary>SCPI writes an overload as 9.9E37 and "not a number" as 9.91E37.</summary>
    private const double Overload = 9e37;

    /// <summary>The share of a setting by which its read-back may differ, beyond the digits shown.</summary>
    private const double Rounding = 0.0005;

    /// <param name="unit">The only unit that the reply may carry; null for any of V, A, W and s.</param>
    /// <returns>NaN for an overload.</returns>
    public static double? Number(string reply, char? unit = null)
    {
        var match = NumberWithUnit().Match(reply);
        var written = match.Groups["unit"];
        if (!match.Success || (unit is not null && written.Success && written.Value[0] != unit))
        {
            return null;
        }

        var value = double.Parse(match.Groups["number"].ValueSpan, CultureInfo.InvariantCulture) * Multiplier(match);
        return Math.Abs(value) < Overload ? value : double.NaN;
    }

    public static bool? Switch(string reply) => reply.Trim().ToUpperInvariant() switch
    {
        "ON" or "YES" or "1" or "+1" => true,
        "OFF" or "NO" or "0" or "+0" => false,
        _ => null,
    };

    public static uint? Register(string reply)
    {
        const NumberStyles Whole = NumberStyles.Integer;
        return uint.TryParse(reply, Whole, CultureInfo.InvariantCulture, out var bits) ? bits : null;
    }

    /// <summary>One of a reply's comma-separated fields, counted from 1.</summary>
    public static string? Field(string reply, int number)
    {
        var fields = reply.Split(',', StringSplitOptions.TrimEntries);

        // In "12,5V, 33,3A" the commas are decimal marks, which shows in that only some fields have a unit.
        var withUnit = fields.Count(field => NumberWithUnit().Match(field).Groups["unit"].Success);
        var isMixed = withUnit > 0 && withUnit < fields.Count(field => NumberWithUnit().IsMatch(field));
        return number <= fields.Length && !isMixed ? fields[number - 1] : null;
    }

    /// <summary>
    /// Whether a read-back gives the setting, in whatever spelling and resolution the instrument has.
    /// </summary>
    public static bool Agrees(string reply, string expected, double slack)
    {
        if (expected.Any(char.IsAsciiLetter) && Switch(expected) is { } state)
        {
            return Switch(reply) == state;
        }

        if (Number(expected) is { } wanted)
        {
            return Number(reply) is { } found && (found != 0 || Math.Abs(wanted) <= slack)
                && Math.Abs(found - wanted) <= slack + Rounding * Math.Abs(wanted) + LastDigit(reply) / 2;
        }

        // A word comes back in its short or long form, and a channel list inside a block.
        var (got, asked) = (BlockHeader().Replace(reply, "").Trim('"'), expected.Trim('"'));
        var (shorter, longer) = got.Length < asked.Length ? (got, asked) : (asked, got);
        return longer.StartsWith(shorter, StringComparison.OrdinalIgnoreCase)
            && (shorter.Length == longer.Length || (shorter.Length >= 3 && longer.All(char.IsAsciiLetter)));
    }

    /// <summary>
    /// Plain decimals with a point, whatever the computer's locale: not every instrument takes an exponent.
    /// </summary>
    public static string Write(double value, int decimals) =>
        (Math.Round(value, decimals) + 0.0).ToString("0." + new string('#', decimals), CultureInfo.InvariantCulture);

    private static double LastDigit(string reply)
    {
        var match = NumberWithUnit().Match(reply);
        var exponent = match.Groups["exponent"] is { Success: true } written
            ? int.Parse(written.ValueSpan, CultureInfo.InvariantCulture)
            : 0;

        // With no decimals, a reply may only have dropped its zeros.
        var decimals = match.Groups["decimals"].Length;
        return decimals == 0 ? 0 : Math.Pow(10, exponent - decimals) * Multiplier(match);
    }

    private static double Multiplier(Match match) => match.Groups["kilo"].Success ? 1000 : 1;

    [GeneratedRegex(
        @"^ *(?<number>[+-]?([0-9]+(\.(?<decimals>[0-9]*))?|\.(?<decimals>[0-9]+))([eE](?<exponent>[+-]?[0-9]{1,3}))?)"
        + @" *((?<kilo>k)?(?<unit>[VAWs]))? *\z")]
    private static partial Regex NumberWithUnit();

    [GeneratedRegex(@"^#[0-9]+(?=\()")]
    private static partial Regex BlockHeader();
}
