using System.Text.RegularExpressions;
using TestBench.Core.Diagnostics;
using TestBench.Core.Files;
using TestBench.Core.Quantities;
using YamlDotNet.Core;

namespace TestBench.Core.Documents;

/// <summary>The text of a YAML file, cleared of what editors leave behind, and the places in it.</summary>
internal sealed partial class YamlText
{
    // Diagnostics carry their line, so a file of one huge line must not be repeated in each.
    private const int LongestLineKept = 1000;

    private readonly string path;
    private readonly string[] lines;
    private readonly bool isCodePageGuessed;

    public YamlText(SourceFile file)
    {
        path = file.Path;
        isCodePageGuessed = TextDecoding.Detect(file.Content).Encoding.IsSingleByte;
        var visible = Invisible().Replace(file.ReadText(), "");
        Content = QuantityReader.Normalise(visible).ReplaceLineEndings("\n").TrimEnd('\u001A');
        lines = Content.Split('\n');
    }

    public string Content { get; }

    public SourcePlace PlaceOf(Mark mark) => PlaceOf((int)Math.Clamp(mark.Line, 1, lines.Length), (int)mark.Column);

    public bool IsCommaBetweenDigits(Mark mark) =>
        (int)mark.Index is var at && at > 0 && at + 1 < Content.Length
        && Content[at] == ',' && char.IsAsciiDigit(Content[at - 1]) && char.IsAsciiDigit(Content[at + 1]);

    public void RefuseDamage()
    {
        if (FirstMatch(isCodePageGuessed ? NotWestern() : Undecoded()) is { } garbled)
        {
            throw new InputException(
                garbled, "this text is in an unknown encoding, or in a mix of two", "save the file as UTF-8");
        }

        // The YAML scanner takes a NUL for the end of the file, and would drop the rest.
        if (FirstMatch(Control()) is { } place)
        {
            throw new InputException(
                place,
                "there is a control character here, so the file is damaged or is not text",
                "remove it, or save the file again as plain text");
        }
    }

    public Diagnostic ExplainSyntax(Mark mark, string message)
    {
        if (FirstMatch(IndentingTab()) is { } tab)
        {
            return new Diagnostic(Severity.Error, tab, "the line is indented with a tab", "indent with spaces");
        }

        var place = PlaceOf(mark);
        return new Diagnostic(Severity.Error, place, $"this is not valid YAML ({message.TrimEnd('.')})", MendAt(place));
    }

    private string MendAt(SourcePlace place)
    {
        if (FirstMatch(ColonWithoutSpace()) is { } colon && Math.Abs(colon.Line - place.Line) <= 1)
        {
            return $"put a space after the colon on line {colon.Line}";
        }

        if (place.LineText?.StartsWith("```", StringComparison.Ordinal) == true)
        {
            return "remove the ``` lines that came with the pasted text";
        }

        return QuotedBackslash().IsMatch(place.LineText ?? "")
            ? "put text that holds a backslash in 'single quotes'"
            : "check the indentation and brackets, and put text that holds ': ' or starts with a symbol in quotes";
    }

    private SourcePlace? FirstMatch(Regex pattern) =>
        Array.FindIndex(lines, pattern.IsMatch) is var index and >= 0
            ? PlaceOf(index + 1, pattern.Match(lines[index]).Groups["at"].Index + 1)
            : null;

    private SourcePlace PlaceOf(int line, int column) =>
        new(path, line, column) { LineText = lines[line - 1] is { Length: <= LongestLineKept } text ? text : null };

    // Zero-width spaces, direction marks, soft hyphens and stray byte-order marks come with pasted text.
    [GeneratedRegex(@"[\u00AD\u200B\u200E\u200F\u2060\uFEFF]")]
    private static partial Regex Invisible();

    [GeneratedRegex(@"(?<at>[\x00-\x08\x0B\x0E-\x1F\x7F])")]
    private static partial Regex Control();

    // Read as Windows-1252, another script gives whole words of accents, and UTF-8 gives pairs such as Ã©.
    [GeneratedRegex(@"(?<at>[^\x00-\x7F]{4}|[ÂÃÎâ][^\x00-\x7F])")]
    private static partial Regex NotWestern();

    [GeneratedRegex(@"(?<at>\uFFFD)")]
    private static partial Regex Undecoded();

    [GeneratedRegex(@"^ *(?<at>\t)\s*[^#\s]")]
    private static partial Regex IndentingTab();

    [GeneratedRegex(@"^[ -]*[A-Za-z_]+(?<at>:)[^\s/]")]
    private static partial Regex ColonWithoutSpace();

    [GeneratedRegex(@"""[^""]*\\")]
    private static partial Regex QuotedBackslash();
}
