using System.Text.RegularExpressions;
using TestBench.Core.Quantities;

namespace TestBench.Bms.Mapping;

/// <summary>A unit as DBC files and BMS makers write it: the value in SI units is number × size + zero.</summary>
internal sealed partial record SignalUnit(QuantityKind Kind, double Size, double Zero = 0)
{
    public static SignalUnit None { get; } = new(QuantityKind.Number, 1);

    /// <param name="expected">Tells a temperature in kelvin from a difference.</param>
    public static SignalUnit? Read(string text, QuantityKind? expected = null)
    {
        var parts = Parts().Match(QuantityReader.Normalise(text).Trim());
        var size = parts.Groups["size"].Success ? NumberText.Read(parts.Groups["size"].Value) : 1;
        var unit = size is null or 0 ? null : Named(parts.Groups["name"].Value, expected);
        return unit is null ? null : unit with { Size = unit.Size * (size ?? 1) };
    }

    private static SignalUnit? Named(string name, QuantityKind? expected)
    {
        switch (DegreeSign().Replace(name, "").ToUpperInvariant())
        {
            case "" when name.Length == 0:
                return None;
            case "C" or "CELSIUS":
                return new SignalUnit(QuantityKind.Temperature, 1);
            case "F" or "FAHRENHEIT":
                return new SignalUnit(QuantityKind.Temperature, 5.0 / 9, -160.0 / 9);
            case "K" or "KELVIN" when expected == QuantityKind.Temperature:
                return new SignalUnit(QuantityKind.Temperature, 1, -273.15);
        }

        try
        {
            var literal = QuantityReader.ParseLiteral($"1 {name}");
            return Enum.GetValues<QuantityKind>()
                .Where(kind => literal.C == LetterC.None && Dimension.Of(kind) == literal.Quantity.Dimension)
                .Select(kind => new SignalUnit(kind, literal.Quantity.Value))
                .FirstOrDefault();
        }
        catch (QuantityException)
        {
            return null;
        }
    }

    [GeneratedRegex(@"^(?<size>-?[0-9.]+(?:[eE]-?[0-9]+)?)?\s*(?<name>.*)$", RegexOptions.Singleline)]
    private static partial Regex Parts();

    // Includes what a degree sign becomes when a file is saved in the wrong encoding.
    [GeneratedRegex("^(?:Â?[°º]|\uFFFD|deg(?:rees?)?)[ _.]?", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex DegreeSign();
}
