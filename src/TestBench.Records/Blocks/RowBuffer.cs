using System.Runtime.InteropServices;
using TestBench.Records.Storage;

namespace TestBench.Records.Blocks;

/// <summary>Room for one block of rows as they come: each is its time in ticks, then a float for each column.</summary>
internal sealed class RowBuffer(int columns)
{
    /// <summary>The 32-bit words that a row's time takes.</summary>
    public const int TimeWords = 2;

    public int Columns { get; } = columns;

    public int RowWords => Columns + TimeWords;

    public int RowBytes => RowWords * sizeof(int);

    public int[] Words { get; } = new int[RecordFormat.BlockRows * (columns + TimeWords)];

    public Span<byte> Bytes => MemoryMarshal.AsBytes(Words.AsSpan());

    public void Put(int row, long ticks, ReadOnlySpan<float> values)
    {
        var words = Words.AsSpan(row * RowWords, RowWords);
        words[0] = (int)ticks;
        words[1] = (int)(ticks >> 32);
        MemoryMarshal.Cast<float, int>(values).CopyTo(words[TimeWords..]);
    }

    public long TicksOf(int row) => (uint)Words[row * RowWords] | ((long)Words[(row * RowWords) + 1] << 32);

    /// <returns>How many rows the bytes hold.</returns>
    public int Load(ReadOnlySpan<byte> rows)
    {
        if (rows.Length % RowBytes != 0 || rows.Length >= Bytes.Length)
        {
            throw new InvalidDataException("its last rows are not whole");
        }

        rows.CopyTo(Bytes);
        return rows.Length / RowBytes;
    }
}
