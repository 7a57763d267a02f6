using System.Globalization;
using System.Text;

namespace TestBench.Reports.Typography;

/// <summary>Makes any text printable in the report's face without hiding a character of it.</summary>
internal static class PrintableText
{
    /// <summary>Keeps line breaks as '\n'. A character that the face lacks is shown as its code, "[U+4E2D]".</summary>
    public static string Of(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        var printable = new StringBuilder(text.Length);
        foreach (var rune in text.ReplaceLineEndings("\n").EnumerateRunes())
        {
            printable.Append(Spell(rune));
        }

        return printable.ToString();
    }

    public static string OnOneLine(string text) => Of(text).Replace('\n', ' ');

    private static string Spell(Rune rune) => rune.Value switch
    {
        '\n' => "\n",
        '\u00A0' => "\u00A0",
        _ when Rune.IsWhiteSpace(rune) => " ",
        _ when IsVisible(rune) && Typeface.Has(rune.Value) => rune.ToString(),
        '→' => "->",
        '\u2011' => "-",
        '℃' => "°C",
        _ => string.Create(CultureInfo.InvariantCulture, $"[U+{rune.Value:X4}]"),
    };

    private static bool IsVisible(Rune rune) =>
        Rune.GetUnicodeCategory(rune) is not (UnicodeCategory.Control or UnicodeCategory.Format);
}
