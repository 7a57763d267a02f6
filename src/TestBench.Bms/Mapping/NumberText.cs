using System.Globalization;
using TestBench.Core.Quantities;

namespace TestBench.Bms.Mapping;

internal static class NumberText
{
    /// <summary>Reads a finite decimal number, or a hexadecimal one that starts with 0x.</summary>
    public static double? Read(string text)
    {
        text = QuantityReader.Normalise(text).Trim();
        if (text.StartsWith("0x", StringComparison.OrdinalIgnoreCase))
        {
            return ulong.TryParse(text[2..], NumberStyles.AllowHexSpecifier, null, out var bits) ? bits : null;
        }

        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number) ? number : null;
    }
}
