using System.Globalization;
using TestBench.Core;
using TestBench.Core.Diagnostics;

namespace TestBench.Records.Logs;

/// <summary>
/// Collects the warnings about one log. One that repeats is given once, at its first place, with a count.
/// </summary>
internal sealed class LogNotes(string path)
{
    private const int LongestQuote = 40;

    private readonly OrderedDictionary<string, (Diagnostic First, int Count)> byKind = [];

    public string Path => path;

    public IReadOnlyList<Diagnostic> Warnings =>
    [
        .. byKind.Values.Select(note => note.Count == 1
            ? note.First
            : note.First with { Problem = $"{note.First.Problem} ({note.Count} times in all)" }),
    ];

    public static string Quote(ReadOnlySpan<char> text)
    {
        var start = text[..Math.Min(text.Length, LongestQuote)].ToString();
        var shown = OneLine.Of(start);
        return text.Length > LongestQuote ? $"'{shown}…'" : $"'{shown}'";
    }

    public static string Number(double value) => value.ToString("0.######", CultureInfo.InvariantCulture);

    /// <param name="kind">The same for warnings that count as one; by default the mend.</param>
    public void Warn(int line, string problem, string mend, int column = 0, string? kind = null)
    {
        kind ??= mend;
        byKind[kind] = byKind.TryGetValue(kind, out var known)
            ? (known.First, known.Count + 1)
            : (new Diagnostic(Severity.Warning, new SourcePlace(path, line, column), problem, mend), 1);
    }

    public InputException Refusal(int line, string problem, string mend) =>
        new(new SourcePlace(path, line), problem, mend);
}
