namespace TestBench.Core;

/// <summary>Makes text from a file safe to quote in one line of a terminal or a table.</summary>
public static class OneLine
{
    /// <summary>Puts a space in the place of each control character, line breaks included.</summary>
    public static string Of(IEnumerable<char> text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));
}
