using System.Text.RegularExpressions;
using TestBench.Core.Documents;

namespace TestBench.Instruments.Dialects;

/// <summary>The names in braces that a dialect's commands may hold.</summary>
internal static partial class Placeholders
{
    public const string Unit = "unit";
    public const string Voltage = "voltage";
    public const string Current = "current";
    public const string Power = "power";
    public const string TripVoltage = "trip_voltage";
    public const string CutoffVoltage = "cutoff_voltage";
    public const string MaxVoltage = "max_voltage";
    public const string Timeout = "timeout";
    public const string Channel = "channel";
    public const string Channels = "channels";
    public const string Type = "type";

    public static IEnumerable<string> In(string text) => Pattern().Matches(text).Select(NameOf);

    public static string Fill(string text, Func<string, string> valueOf) =>
        Pattern().Replace(text, match => valueOf(NameOf(match)));

    /// <summary>Whether a brace is left once the placeholders are taken out.</summary>
    public static bool HasStrayBrace(string text) => Pattern().Replace(text, "").AsSpan().ContainsAny('{', '}');

    private static string NameOf(Match match) => KeyNames.Normalise(match.Groups[1].Value);

    [GeneratedRegex(@"\{([^{}]*)\}")]
    private static partial Regex Pattern();
}
