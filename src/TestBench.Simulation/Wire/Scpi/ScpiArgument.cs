using System.Globalization;

namespace TestBench.Simulation.Wire.Scpi;

/// <summary>Reads the argument of a command, or refuses it.</summary>
internal static class ScpiArgument
{
    public static bool Switch(string text) => Word(text, "ON", "OFF", "1", "0") is "ON" or "1";

    /// <returns>The short form of the word that was given.</returns>
    public static string Word(string text, params string[] words) =>
        ScpiSpelling.Short(
            Array.Find(words, word => ScpiSpelling.Matches(word, text)) ?? throw ScpiException.BadParameter());

    public static double Number(string text, double min, double max, NumberStyles style = NumberStyles.Float)
    {
        if (!double.TryParse(text, style, CultureInfo.InvariantCulture, out var value) || !double.IsFinite(value))
        {
            return Word(text, "MINimum", "MAXimum") == "MIN" ? min : max;
        }

        return value >= min && value <= max ? value : throw ScpiException.OutOfRange();
    }
}
