using System.Text.RegularExpressions;
using TestBench.Bms.Can;
using TestBench.Bms.Mapping;
using TestBench.Core.Quantities;

namespace TestBench.Bms.Proposals;

/// <summary>A signal, with what its name and unit suggest about it.</summary>
internal sealed partial class SignalName(CanField field, bool isUnique)
{
    public CanField Field { get; } = field;

    /// <summary>How a pack file names it.</summary>
    public string Text { get; } = isUnique ? field.Name : $"{field.Message.Name}.{field.Name}";

    /// <summary>The words of its name in lower case, each with a space before and after.</summary>
    public string Words { get; } = WordsOf(field.Name);

    public string MessageWords { get; } = WordsOf(field.Message.Name);

    public QuantityKind? Kind { get; } = SignalUnit.Read(field.Unit, QuantityKind.Temperature)?.Kind;

    /// <summary>Whether the name is one word and perhaps a number, such as Temp1, and so names no other part.</summary>
    public bool IsBare => Words.Split(' ').Count(word => word.Any(char.IsLetter)) == 1;

    public bool IsFlag => Field.BitCount == 1;

    /// <summary>The name of the raw value that means "no reading", if the DBC has one.</summary>
    public string? NotAvailable =>
        Field.Signal.Choices.Where(choice => NoReading().IsMatch(choice.Name.Trim()) && Holds(choice.Raw))
            .Select(choice => choice.Name.Trim())
            .FirstOrDefault();

    /// <param name="starts">Beginnings of words, with | between them.</param>
    public bool Says(string starts) => Says(Words, starts);

    public bool MessageSays(string starts) => Says(MessageWords, starts);

    public bool Holds(double raw) =>
        double.IsInteger(raw) && raw >= Field.Signal.LowestRaw && raw <= Field.Signal.Bits.Mask;

    public static string WordsOf(string name) =>
        $" {string.Join(' ', Word().Matches(name).Select(word => word.Value.ToLowerInvariant()))} ";

    public static bool Says(string words, string starts) =>
        starts.Split('|').Any(start => words.Contains(" " + start, StringComparison.Ordinal));

    [GeneratedRegex("So[CHE](?![a-z])|[A-Z]+(?![a-z])|[A-Z]?[a-z]+|[0-9]+")]
    private static partial Regex Word();

    [GeneratedRegex(
        "^(sna|n/?a|(signal[ _])?not[ _]?available|invalid)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NoReading();
}
