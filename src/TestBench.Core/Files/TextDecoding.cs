using System.Text;
using System.Text.Unicode;

namespace TestBench.Core.Files;

/// <summary>The one place where bytes that people saved become text.</summary>
public static class TextDecoding
{
    /// <summary>Decodes UTF-8, UTF-16 or UTF-32 (with or without a mark), or else Windows-1252.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        var (encoding, markLength) = Detect(bytes);
        return encoding.GetString(bytes[markLength..]);
    }

    public static (Encoding Encoding, int MarkLength) Detect(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
        [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
        [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
        [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
        [not 0, 0, not 0, 0, ..] => (Encoding.Unicode, 0),
        [0, not 0, 0, not 0, ..] => (Encoding.BigEndianUnicode, 0),
        _ when Utf8.IsValid(bytes) => (Encoding.UTF8, 0),
        _ => (CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Encoding.Latin1, 0),
    };
}
