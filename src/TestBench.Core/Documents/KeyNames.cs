using System.Text.Json;

namespace TestBench.Core.Documents;

/// <summary>How C# names are spelled in files, and which spellings count as the same key.</summary>
public static class KeyNames
{
    public static string Of(string memberName) => JsonNamingPolicy.SnakeCaseLower.ConvertName(memberName);

    public static string Normalise(string key) => key.Trim().Replace('-', '_').Replace(' ', '_').ToLowerInvariant();

    /// <summary>Letter case is ignored, and so are the marks between words.</summary>
    public static bool Same(string a, string b) => Bare(a) == Bare(b);

    internal static string Bare(string key) => Normalise(key).Replace("_", "", StringComparison.Ordinal);
}
