using System.Globalization;
using System.Text;
using TestBench.Bms.Mapping;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;

namespace TestBench.Bms.Lines;

/// <summary>A field of a line: a number, or a word that stands for one.</summary>
internal sealed class LineField(string name, int place) : Field
{
    // The pack file's own words get raw values that no BMS prints.
    private const double FirstWordCode = -1e15;

    private static readonly (string Word, double Raw)[] CommonWords =
    [
        ("true", 1), ("false", 0), ("on", 1), ("off", 0), ("yes", 1), ("no", 0),
        ("", double.NaN), ("nan", double.NaN), ("null", double.NaN), ("inf", double.NaN), ("ovf", double.NaN),
    ];

    private readonly List<string> words = [];

    public override string Name { get; } = name;

    /// <summary>Its place among the fields of the line.</summary>
    public int Place { get; } = place;

    /// <summary>The unit that may follow the number, as in 72.1V.</summary>
    public byte[] UnitSuffix { get; set; } = [];

    public static bool IsWord(double raw) => raw <= FirstWordCode;

    public string WordOf(double raw) => words[(int)(FirstWordCode - raw)];

    public override double? RawOf(Scalar written, DiagnosticList diagnostics)
    {
        var word = written.Text.Trim();
        if (NumberText.Read(word) is { } number)
        {
            if (IsWord(number))
            {
                diagnostics.Error(written.Place, $"{word} is too low a number", "check the value");
                return null;
            }

            return number;
        }

        if (!Ascii.IsValid(word))
        {
            diagnostics.Error(written.Place, $"'{word}' is neither a number nor a plain word", "write it in ASCII");
            return null;
        }

        var known = words.FindIndex(other => other.Equals(word, StringComparison.OrdinalIgnoreCase));
        if (known < 0)
        {
            known = words.Count;
            words.Add(word);
        }

        return FirstWordCode - known;
    }

    /// <returns>False for text that is neither a number nor a known word, as in a torn line.</returns>
    public bool TryRead(ReadOnlySpan<byte> text, out double raw)
    {
        text = text[Ascii.Trim(text)];
        return TryReadNumber(text, out raw)
            ? !IsWord(raw)
            : TryReadWord(text, out raw) || TryReadWithUnit(text, out raw);
    }

    private bool TryReadWord(ReadOnlySpan<byte> text, out double raw)
    {
        for (var i = 0; i < words.Count; i++)
        {
            if (Ascii.EqualsIgnoreCase(text, words[i]))
            {
                raw = FirstWordCode - i;
                return true;
            }
        }

        foreach (var (word, number) in CommonWords)
        {
            if (Ascii.EqualsIgnoreCase(text, word))
            {
                raw = number;
                return true;
            }
        }

        raw = double.NaN;
        return false;
    }

    private bool TryReadWithUnit(ReadOnlySpan<byte> text, out double raw)
    {
        var digits = text.LastIndexOfAnyInRange((byte)'0', (byte)'9') + 1;
        var unit = text[digits..].TrimStart((byte)' ');
        raw = double.NaN;
        return (unit.SequenceEqual(UnitSuffix) || (unit.SequenceEqual("C"u8) && UnitSuffix is [_, .., (byte)'C']))
            && TryReadNumber(text[..digits], out raw)
            && !IsWord(raw);
    }

    private static bool TryReadNumber(ReadOnlySpan<byte> text, out double number)
    {
        if (text is [(byte)'0', (byte)'x' or (byte)'X', .. var digits])
        {
            var isHex = ulong.TryParse(digits, NumberStyles.AllowHexSpecifier, null, out var bits);
            number = bits;
            return isHex;
        }

        // The framework would take a number that is followed by NUL bytes, which a reset leaves on a line.
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number)
            && double.IsFinite(number)
            && text[^1] != 0;
    }
}
