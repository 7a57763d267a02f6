using TestBench.Core.Files;

namespace TestBench.Records.Logs.Tables;

/// <summary>Gives a log as lines of text, whatever its encoding and packing.</summary>
internal static class LogFile
{
    private const int HeadBytes = 64 * 1024;

    public static IEnumerable<string> Lines(string path, LogNotes notes)
    {
        if (!File.Exists(path))
        {
            throw notes.Refusal(0, "there is no such file", "give the path of a log");
        }

        using var lines = Unguarded(path, notes).GetEnumerator();
        while (MoveNext(lines, notes))
        {
            yield return lines.Current;
        }
    }

    private static bool MoveNext(IEnumerator<string> lines, LogNotes notes)
    {
        try
        {
            return lines.MoveNext();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            throw notes.Refusal(
                0, $"the file cannot be read ({error.Message.TrimEnd('.')})", "check that it is whole and may be read");
        }
    }

    private static IEnumerable<string> Unguarded(string path, LogNotes notes)
    {
        var source = new LogSource(path);
        var head = source.Head(HeadBytes);
        var lines = head.AsSpan().StartsWith("PAR1"u8) && !source.IsPacked
            ? ParquetTable.Lines(path)
            : QuotedLines.Join(TextLines(source, head, notes));
        foreach (var line in lines)
        {
            yield return line;
        }
    }

    private static IEnumerable<string> TextLines(LogSource source, byte[] head, LogNotes notes)
    {
        // The head may end in the middle of a character.
        var whole = head.Length < HeadBytes ? head.Length : head.AsSpan().LastIndexOfAnyInRange<byte>(0, 0x7F) + 1;
        var (encoding, markLength) = TextDecoding.Detect(head.AsSpan(0, whole));
        RequireText(head, encoding.GetString(head), notes);
        using var stream = source.Open();
        stream.ReadExactly(new byte[markLength]);
        using var reader = new StreamReader(stream, encoding, detectEncodingFromByteOrderMarks: false, HeadBytes);
        var line = new System.Text.StringBuilder();
        var (buffer, number, afterReturn) = (new char[HeadBytes], 1, false);
        while (reader.Read(buffer) is var count and > 0)
        {
            for (var start = afterReturn && buffer[0] == '\n' ? 1 : 0; start < count;)
            {
                var length = buffer.AsSpan(start, count - start).IndexOfAny('\r', '\n');
                line.Append(buffer, start, length < 0 ? count - start : length);
                if (line.Length > InputLimits.LogLineLength)
                {
                    throw notes.Refusal(
                        number,
                        $"this line has over {InputLimits.LogLineLength} characters",
                        "check that the file is a log");
                }

                if (length < 0)
                {
                    break;
                }

                yield return line.ToString();
                line.Clear();
                number++;
                start += length;
                start += buffer[start] == '\r' && start + 1 < count && buffer[start + 1] == '\n' ? 2 : 1;
            }

            afterReturn = buffer[count - 1] == '\r';
        }

        yield return line.ToString();
    }

    private static void RequireText(ReadOnlySpan<byte> head, string text, LogNotes notes)
    {
        if (head.StartsWith("SQLite format"u8))
        {
            throw notes.Refusal(
                0, "this is a record or a database", "export it first: testbench export RECORD --format csv");
        }

        if (head is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw notes.Refusal(0, "this is a workbook or an archive", "save the sheet with the readings as CSV");
        }

        // A logger that lost power may leave a run of zeros at the end.
        var start = text[..Math.Min(text.Length, 512)].TrimEnd('\0');
        if (start.Count(c => c < ' ' && !char.IsWhiteSpace(c)) > start.Length / 20)
        {
            throw notes.Refusal(
                0, "this is not a text file", "export the log as text or CSV from the cycler's program");
        }
    }
}
