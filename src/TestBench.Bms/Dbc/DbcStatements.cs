using System.Text;
using System.Text.RegularExpressions;
using TestBench.Core.Diagnostics;
using TestBench.Core.Files;
using TestBench.Core.Quantities;

namespace TestBench.Bms.Dbc;

/// <summary>One statement of a DBC file: its keyword, and what follows up to the semicolon.</summary>
internal sealed record DbcStatement(string Keyword, string Body, SourcePlace Place);

/// <summary>
/// Cuts a DBC file into statements. It goes by lines, not by tokens, so that a stray quotation mark or a missing
/// semicolon spoils one statement and not the rest of the file.
/// </summary>
internal static partial class DbcStatements
{
    public const string MisspeltKeyword = "?";

    private const int LongestLineShown = 200;

    public static IEnumerable<DbcStatement> Of(SourceFile file)
    {
        var body = new StringBuilder();
        DbcStatement? open = null;
        var (number, isInText) = (0, false);
        using var lines = new StringReader(QuantityReader.Normalise(file.ReadText()));
        while (lines.ReadLine() is { } line)
        {
            number++;
            for (var at = 0; at < line.Length;)
            {
                var start = (isInText ? UnmistakableStart() : Start()).Match(line, at);
                var mayBeMisspelt = at == 0 && !start.Success && !isInText && open?.Keyword is "BO_" or "SG_";
                start = mayBeMisspelt ? MisspeltMessage().Match(line, at) : start;
                if (start.Success)
                {
                    if (open is not null)
                    {
                        yield return open with { Body = body.ToString().Trim() };
                    }

                    var keyword = start.Groups[1];
                    var shown = line.Length <= LongestLineShown ? line : null;
                    var place = new SourcePlace(file.Path, number, keyword.Index + 1) { LineText = shown };
                    open = new DbcStatement(mayBeMisspelt ? MisspeltKeyword : keyword.Value, "", place);
                    (at, isInText) = (keyword.Index + keyword.Length, false);
                    body.Clear();
                }

                var end = EndOfStatement(line, at, ref isInText);
                body.Append(line, at, end - at).Append('\n');
                at = end == line.Length || line[end] == '/' ? line.Length : end + 1;
            }
        }

        if (open is not null)
        {
            yield return open with { Body = body.ToString().Trim() };
        }
    }

    /// <summary>The place of the next semicolon or remark outside quotation marks, or else the line's length.</summary>
    private static int EndOfStatement(string line, int at, ref bool isInText)
    {
        for (; at < line.Length; at++)
        {
            if (line[at] == '"' && !(isInText && at > 0 && line[at - 1] == '\\'))
            {
                isInText = !isInText;
            }
            else if (!isInText && (line[at] == ';' || line.AsSpan(at).StartsWith("//")))
            {
                break;
            }
        }

        return at;
    }

    [GeneratedRegex(@"\G\s*(VERSION|(?:NS|BS|BU|BO|SG|EV|CM|BA|VAL|SIG|SGTYPE|ENVVAR|CAT)_[A-Z_]*)(?=[\s:""]|$)")]
    private static partial Regex Start();

    // Passing over such a line would give its signals to the message before it.
    [GeneratedRegex(@"\G\s*((?>[^\s/]+))[^:]*:\s*[0-9]+(?:\s|$)")]
    private static partial Regex MisspeltMessage();

    [GeneratedRegex(
        @"\G\s*(BO_|SG_|CM_|BA_|BA_DEF_|VAL_|SIG_VALTYPE_|SG_MUL_VAL_)\s+"
        + """(?:\d|"|[A-Z]{2}_\s|(?>\w+\s*\w*\s*):\s*\d+\|)""")]
    private static partial Regex UnmistakableStart();
}
