namespace TestBench.Records.Logs.Tables;

/// <summary>Joins the lines of a row that has a line break inside quotes.</summary>
internal static class QuotedLines
{
    /// <summary>A quote that stays open for longer is an ordinary character.</summary>
    private const int MostLines = 8;

    /// <returns>
    /// As many lines as were given, so that their numbers stay right: those that were joined are empty.
    /// </returns>
    public static IEnumerable<string> Join(IEnumerable<string> lines)
    {
        var held = new List<string>();
        foreach (var line in lines)
        {
            if (held.Count == 0 && !OpensField(line))
            {
                yield return line;
                continue;
            }

            held.Add(line);
            var closes = held.Count > 1 && HasOddQuotes(line);
            if (closes || held.Count == MostLines)
            {
                foreach (var released in closes ? [string.Join(' ', held), .. held.Skip(1).Select(_ => "")] : held)
                {
                    yield return released;
                }

                held.Clear();
            }
        }

        foreach (var line in held)
        {
            yield return line;
        }
    }

    private static bool HasOddQuotes(string line) => line.AsSpan().Count('"') % 2 == 1;

    private static bool OpensField(string line) =>
        HasOddQuotes(line)
        && line.AsSpan(0, line.LastIndexOf('"')).TrimEnd(' ') is [] or [.., ',' or ';' or '\t' or '|'];
}
