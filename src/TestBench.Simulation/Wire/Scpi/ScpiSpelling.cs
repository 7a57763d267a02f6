namespace TestBench.Simulation.Wire.Scpi;

/// <summary>
/// The manuals' notation: in <c>[SOURce:]VOLTage</c> the capitals are the short form, the whole word is the long form,
/// nothing in between is allowed, and a part in brackets may be left out.
/// </summary>
internal static class ScpiSpelling
{
    public static string Short(string word) => string.Concat(word.Where(letter => !char.IsLower(letter)));

    public static bool Matches(string word, string text) =>
        text.Equals(word, StringComparison.OrdinalIgnoreCase)
        || text.Equals(Short(word), StringComparison.OrdinalIgnoreCase);

    /// <summary>Every way to write a header, in capitals.</summary>
    public static IEnumerable<string> All(string pattern)
    {
        IEnumerable<string> spellings = [""];
        foreach (var node in pattern.Replace("[:", ":[").Replace(":]", "]:").Split(':'))
        {
            var word = node.Trim('[', ']');
            string[] forms = [":" + Short(word), ":" + word.ToUpperInvariant(), .. word == node ? [] : new[] { "" }];
            spellings = spellings.SelectMany(head => forms.Select(form => head + form));
        }

        return spellings.Select(spelling => spelling.TrimStart(':')).Distinct();
    }
}
