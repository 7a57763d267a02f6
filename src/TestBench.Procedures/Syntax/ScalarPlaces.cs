using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;

namespace TestBench.Procedures.Syntax;

internal static class ScalarPlaces
{
    /// <summary>The place of a character of the value, or of the value if that runs over several lines.</summary>
    public static SourcePlace PlaceAt(this Scalar scalar, int offset)
    {
        var (place, line) = (scalar.Place, scalar.Place.LineText ?? "");
        var start = line.IndexOf(scalar.Text, Math.Clamp(place.Column - 1, 0, line.Length), StringComparison.Ordinal);
        return start < 0 ? place : place with { Column = start + 1 + offset };
    }
}
