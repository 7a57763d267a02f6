using System.Text;
using TestBench.Core.Diagnostics;
using TestBench.Core.Files;

namespace TestBench.Bms.Logs;

/// <summary>The lines of a file of any size, gzipped or not and in any usual encoding, as single bytes.</summary>
internal sealed class LogLines : IDisposable
{
    private readonly byte[] buffer = new byte[1 << 16];
    private readonly SourcePlace place;
    private readonly Stream stream;
    private int start;
    private int end;
    private bool hasEnded;
    private bool followsReturn;

    /// <exception cref="InputException">The file cannot be read.</exception>
    public LogLines(string path, SourcePlace place)
    {
        this.place = place;
        try
        {
            var source = new LogSource(path);
            var (encoding, markLength) = TextDecoding.Detect(source.Head(4));
            stream = source.Open();
            stream.ReadExactly(new byte[markLength]);
            if (encoding is UnicodeEncoding or UTF32Encoding)
            {
                stream = Encoding.CreateTranscodingStream(stream, encoding, Encoding.UTF8);
            }
        }
        catch (Exception error) when (IsUnreadable(error))
        {
            throw Refusal(error);
        }
    }

    public int Number { get; private set; }

    /// <summary>The next line that is not blank, trimmed. One that is longer than the buffer comes in pieces.</summary>
    public bool TryRead(out ReadOnlySpan<byte> line)
    {
        while (start < end || !hasEnded)
        {
            var unread = buffer.AsSpan(start, end - start);
            var length = unread.IndexOfAny((byte)'\n', (byte)'\r');
            if (length < 0 && !hasEnded && unread.Length < buffer.Length)
            {
                Refill();
                continue;
            }

            line = length < 0 ? unread : unread[..length];
            start += length < 0 ? unread.Length : length + 1;
            Number += followsReturn && length == 0 && unread[0] == '\n' ? 0 : 1;
            followsReturn = length >= 0 && unread[length] == '\r';
            line = line[Ascii.Trim(line)];
            if (!line.IsEmpty)
            {
                return true;
            }
        }

        line = default;
        return false;
    }

    public void Dispose() => stream.Dispose();

    private static bool IsUnreadable(Exception error) =>
        error is IOException or UnauthorizedAccessException or InvalidDataException or ArgumentException;

    private void Refill()
    {
        buffer.AsSpan(start, end - start).CopyTo(buffer);
        (start, end) = (0, end - start);
        try
        {
            var count = stream.Read(buffer.AsSpan(end));
            (end, hasEnded) = (end + count, count == 0);
        }
        catch (Exception error) when (IsUnreadable(error))
        {
            throw Refusal(error);
        }
    }

    private InputException Refusal(Exception error) => error is FileNotFoundException or DirectoryNotFoundException
        ? new InputException(place, "there is no such file", "give the path of a CAN log")
        : new InputException(
            place, $"the file cannot be read ({error.Message.TrimEnd('.')})", "give a readable CAN log");
}
