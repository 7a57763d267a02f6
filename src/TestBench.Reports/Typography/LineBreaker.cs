namespace TestBench.Reports.Typography;

/// <summary>Breaks text into lines: at its own line breaks, between words, and inside an overlong word.</summary>
internal static class LineBreaker
{
    private const string Ellipsis = "…";

    public static List<string> Break(string text, double width, Func<char, double> widthOf)
    {
        var lines = new List<string>();
        foreach (var paragraph in PrintableText.Of(text).Trim().Split('\n'))
        {
            var rest = paragraph.AsSpan().TrimEnd();
            do
            {
                var length = FirstLineLength(rest, width, widthOf);
                lines.Add(rest[..length].TrimEnd().ToString());
                rest = rest[length..].TrimStart();
            }
            while (!rest.IsEmpty);
        }

        return lines;
    }

    /// <summary>One line, cut short with an ellipsis. Only for text that the report gives in full elsewhere.</summary>
    public static string Shorten(string text, double width, Func<char, double> widthOf)
    {
        var line = PrintableText.OnOneLine(text);
        return CountFitting(line, width, widthOf) == line.Length
            ? line
            : line[..CountFitting(line, width - widthOf(Ellipsis[0]), widthOf)].TrimEnd() + Ellipsis;
    }

    private static int FirstLineLength(ReadOnlySpan<char> text, double width, Func<char, double> widthOf)
    {
        var fitting = CountFitting(text, width, widthOf);
        if (fitting == text.Length)
        {
            return fitting;
        }

        var space = text[..(fitting + 1)].LastIndexOf(' ');
        return space > 0 ? space : Math.Max(fitting, 1);
    }

    private static int CountFitting(ReadOnlySpan<char> text, double width, Func<char, double> widthOf)
    {
        var count = 0;
        while (count < text.Length && (width -= widthOf(text[count])) >= 0)
        {
            count++;
        }

        return count;
    }
}
