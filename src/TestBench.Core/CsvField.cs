namespace TestBench.Core;

public static class CsvField
{
    /// <summary>A field that a spreadsheet shows as the text it is, and never runs as a formula.</summary>
    public static string Of(string text)
    {
        // A spreadsheet set to another separator would cut the field at a semicolon, quotes or not.
        var line = string.Join(';', OneLine.Of(text).Split(';').Select(Defuse));
        return line.AsSpan().ContainsAny(',', '"')
            ? $"\"{line.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : line;
    }

    private static string Defuse(string part) =>
        part.TrimStart(' ', '"') is ['=' or '+' or '-' or '@', ..] ? "'" + part : part;
}
