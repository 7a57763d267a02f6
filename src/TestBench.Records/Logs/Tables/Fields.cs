namespace TestBench.Records.Logs.Tables;

/// <summary>The fields of one line at a time, without their quotes and the space around them.</summary>
/// <param name="separator">A space stands for any run of spaces.</param>
internal sealed class Fields(char separator)
{
    private readonly List<(int Start, int End)> bounds = [];
    private string line = "";

    public char Separator => separator;

    /// <summary>Empty fields at the end of the line are not counted.</summary>
    public int Count { get; private set; }

    /// <summary>Every field is counted, empty or not.</summary>
    public int FullCount => bounds.Count;

    /// <summary>How many empty fields the line starts with.</summary>
    public int Indent => Enumerable.Range(0, Count).TakeWhile(index => this[index].IsEmpty).Count();

    public ReadOnlySpan<char> this[int index] =>
        index < bounds.Count ? Unquoted(line.AsSpan(bounds[index].Start..bounds[index].End).Trim()) : [];

    /// <summary>The place of a field in its line, counted from 1.</summary>
    public int ColumnOf(int index) => (index < bounds.Count ? bounds[index].Start : line.Length) + 1;

    public string[] ToArray() => [.. Enumerable.Range(0, Count).Select(index => this[index].ToString())];

    public Fields Split(string text)
    {
        line = text;
        bounds.Clear();
        var hasQuotes = text.Contains('"', StringComparison.Ordinal);
        for (var start = 0; start <= text.Length;)
        {
            var end = text.IndexOf(separator, hasQuotes ? AfterQuotes(start) : start);
            end = end < 0 ? text.Length : end;
            if (separator != ' ' || end > start)
            {
                bounds.Add((start, end));
            }

            start = end + 1;
        }

        Count = bounds.Count;
        while (Count > 0 && this[Count - 1].IsEmpty)
        {
            Count--;
        }

        return this;
    }

    // Some programs write ="0:00:01.0" to keep a spreadsheet from reformatting it.
    private static ReadOnlySpan<char> Unquoted(ReadOnlySpan<char> field) => field switch
    {
        ['=', '"', ..] => field[1..].Trim('"').Trim(),
        ['"', ..] => field.Trim('"').Trim(),
        _ => field,
    };

    // A quote that is never closed is an ordinary character.
    private int AfterQuotes(int start)
    {
        var position = start;
        while (position < line.Length && line[position] == ' ' && separator != ' ')
        {
            position++;
        }

        while (position < line.Length && line[position] == '"' && line.IndexOf('"', position + 1) is var close and > 0)
        {
            position = close + 1;
        }

        return position;
    }
}
