using System.Globalization;
using TestBench.Core.Diagnostics;
using TestBench.Core.Quantities;

namespace TestBench.Core.Documents;

/// <summary>Reads one value as a string, bool, int (decimal or 0x), double, date or enum.</summary>
public static class ScalarReader
{
    public static bool? ReadYesNo(string text) => text.Trim().ToLowerInvariant() switch
    {
        "true" or "yes" or "y" or "on" or "ya" => true,
        "false" or "no" or "n" or "off" or "tidak" => false,
        _ => null,
    };

    internal static object Read(string text, Type type, SectionKey key, double? capacity)
    {
        var value = type == typeof(string) ? text : ReadTyped(text.Trim(), type, key, capacity);
        return key.MustBePositive && value is (double and <= 0.0) or (int and <= 0)
            ? throw new QuantityException($"'{key.Name}' is {text}", "write a value above zero")
            : value;
    }

    private static object ReadTyped(string text, Type type, SectionKey key, double? capacity)
    {
        if (type == typeof(double))
        {
            return QuantityReader.Parse(text, Dimension.Of(key.Kind ?? QuantityKind.Number), capacity);
        }

        if (type == typeof(int))
        {
            return ReadInteger(text) ?? throw new QuantityException(
                $"'{text}' is not a whole number of up to {int.MaxValue}", "write digits only, or 0x and hex digits");
        }

        if (type == typeof(bool))
        {
            return ReadYesNo(text) ?? throw new QuantityException($"'{text}' is neither yes nor no", "write yes or no");
        }

        if (type == typeof(DateOnly))
        {
            string[] forms = ["yyyy-M-d", "yyyy/M/d"];
            return DateOnly.TryParseExact(text, forms, CultureInfo.InvariantCulture, default, out var date)
                ? date
                : throw new QuantityException($"'{text}' is not a date with the year first", "write it as 2027-03-31");
        }

        var names = Enum.GetNames(type);
        return names.FirstOrDefault(name => KeyNames.Same(name, text)) is { } match
            ? Enum.Parse(type, match)
            : throw new QuantityException(
                $"'{text}' is not a choice for '{key.Name}'", Suggestion.For(text, names.Select(KeyNames.Of)));
    }

    private static int? ReadInteger(string text)
    {
        var isHex = text.StartsWith("0x", StringComparison.OrdinalIgnoreCase);
        var style = isHex ? NumberStyles.AllowHexSpecifier : NumberStyles.AllowLeadingSign;
        var isNumber = int.TryParse(isHex ? text[2..] : text, style, CultureInfo.InvariantCulture, out var number);

        // Hexadecimal digits above 0x7FFFFFFF parse as a negative number.
        return isNumber && !(isHex && number < 0) ? number : null;
    }
}
