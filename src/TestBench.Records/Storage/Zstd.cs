using ZstdSharp;

namespace TestBench.Records.Storage;

/// <summary>Whole zstd frames.</summary>
internal static class Zstd
{
    private const int LargestFrame = 512 * 1024 * 1024;

    // Making a context costs more than unpacking a column does.
    [ThreadStatic]
    private static Decompressor? decompressor;

    private static Decompressor Decompressor => decompressor ??= new Decompressor();

    public static byte[] Pack(ReadOnlySpan<byte> bytes)
    {
        using var compressor = new Compressor(level: 1);
        return compressor.Wrap(bytes).ToArray();
    }

    public static byte[] Unpack(ReadOnlySpan<byte> frame) => Decompressor.Unwrap(frame, LargestFrame).ToArray();

    public static void Unpack(ReadOnlySpan<byte> frame, Span<byte> whole)
    {
        if (Decompressor.Unwrap(frame, whole) != whole.Length)
        {
            throw new InvalidDataException("a column has too few values");
        }
    }
}
