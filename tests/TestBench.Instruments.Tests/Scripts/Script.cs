using System.Text;
using System.Text.RegularExpressions;

namespace TestBench.Instruments.Tests.Scripts;

/// <summary>
/// A file in Dialogues/: a rig, a line <c>--- FRAMING</c>, then calls with the exact dialogue that each must have.
/// <code>
/// $ a call (see Calls)      &gt; what the driver sends    &lt; what the instrument says, with \xNN for a byte
/// = what the call gives     ! part of its error        ? what the operator is told
/// ~ hang up, or ~ unplug: the instrument closes the connection, or cannot be reached during this call
/// </code>
/// FRAMING is hex, http or a line ending, with a second one if replies end otherwise.
/// A message with no reply after it is met with silence. A reply before any message comes unasked.
/// </summary>
internal sealed partial record Script(string Rig, string Framing, IReadOnlyList<ScriptLine> Lines)
{
    private static string Folder => Repository.Path("tests/TestBench.Instruments.Tests/Dialogues");

    public static IEnumerable<string> Names(string group) =>
        Directory.EnumerateFiles(Path.Combine(Folder, group), "*.txt")
            .Select(path => Path.GetFileNameWithoutExtension(path))
            .Order(StringComparer.Ordinal);

    public static Script Load(string group, string name)
    {
        var lines = File.ReadAllLines(Path.Combine(Folder, group, $"{name}.txt"));
        var split = Array.FindIndex(lines, line => line.StartsWith("--- ", StringComparison.Ordinal));
        var dialogue = lines.Select((line, index) => (Text: line, Number: index + 1)).Skip(split + 1)
            .Where(line => line.Text is [not '#', ..])
            .Select(line => new ScriptLine(line.Number, line.Text[0], line.Text[1..].Trim()));
        return new Script(string.Join('\n', lines[..split]), lines[split][4..], [.. dialogue]);
    }

    public byte[] Encode(ScriptLine line)
    {
        var text = line.Text;
        if (Framing == "hex")
        {
            return Convert.FromHexString(text.Replace(" ", "", StringComparison.Ordinal));
        }

        var plain = Escape().Replace(text, match => $"{(char)Convert.ToByte(match.Groups[1].Value, 16)}");
        var ending = Framing.Split(' ')[line.Mark == '>' ? 0 : ^1];
        return Encoding.Latin1.GetBytes(
            plain + ending switch { "lf" => "\n", "cr" => "\r", "crlf" => "\r\n", _ => "" });
    }

    public string Show(byte[] message) =>
        Framing == "hex" ? Convert.ToHexString(message) : Encoding.Latin1.GetString(message);

    [GeneratedRegex(@"\\x([0-9A-F]{2})")]
    private static partial Regex Escape();
}

internal sealed record ScriptLine(int Number, char Mark, string Text);
