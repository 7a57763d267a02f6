using System.Text.RegularExpressions;

namespace TestBench.Records.Logs.Tables;

/// <summary>
/// A column's title, cut into a name and a unit, each reduced to its letters and digits in lower case.
/// </summary>
/// <param name="Unit">What stood in brackets or after / or #; empty if nothing did.</param>
/// <param name="LastWord">The end of the name, which may be a unit as in "current_ampere".</param>
internal sealed partial record ColumnTitle(string Text, string Name, string Unit, string LastWord)
{
    private const int LongestTitle = 120;

    public static ColumnTitle Of(string text)
    {
        var tidy = NumberReader.Tidy(text.AsSpan(0, Math.Min(text.Length, LongestTitle)));
        var match = Bracketed().Match(tidy) is { Success: true } bracketed ? bracketed : Divided().Match(tidy);
        var name = match.Success ? match.Groups["name"].Value + match.Groups["more"].Value : tidy;
        return new ColumnTitle(
            text, Reduce(name), Reduce(match.Groups["unit"].Value), Reduce(Last().Match(name).Value));
    }

    public static string Reduce(string text) =>
        string.Concat(text.Where(c => char.IsLetterOrDigit(c) || c == '%')).ToLowerInvariant();

    /// <summary>The name and the unit, read as a column of a role. The unit is empty if none is written.</summary>
    public (string Name, string Unit) For(ColumnRole role)
    {
        var endsInUnit = Unit.Length == 0 && LastWord.Length < Name.Length && ColumnUnit.Of(role, LastWord) is not null;
        return endsInUnit ? (Name[..^LastWord.Length], LastWord) : (Name, Unit);
    }

    [GeneratedRegex(@"^(?<name>.*[\p{L}\p{N}].*?)[(\[{<【](?<unit>[^(\[{<【]*)[)\]}>】](?<more>[\s_0-9]*)$")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"^(?<name>[^/#]+)[/#](?!\s*[Tt]ime)(?<unit>.*[^0-9].*)$")]
    private static partial Regex Divided();

    [GeneratedRegex(@"(\p{L}+|%)(?=\W*$)")]
    private static partial Regex Last();
}
