using System.Buffers.Binary;

namespace TestBench.Records.Blocks;

/// <summary>The body of a block, whose columns are decoded when first asked for. Safe across threads.</summary>
internal sealed class StoredBlock(int index, byte[] body, int columns, int count)
{
    private readonly float[]?[] decoded = new float[columns][];
    private long[]? ticks;

    public int Index => index;

    public int Count => count;

    public long[] Ticks => ticks ??= ColumnDecoder.Ticks(body.AsSpan(columns * sizeof(int)), count);

    /// <param name="column">A stored column, or -1 for one that this record is too old to have.</param>
    public float[] Column(int column)
    {
        if (column < 0)
        {
            return [.. Enumerable.Repeat(float.NaN, count)];
        }

        while (column > 0 && (ColumnCoding)Stored(column)[0] == ColumnCoding.AsPrevious)
        {
            column--;
        }

        return decoded[column] ??= ColumnDecoder.Values(Stored(column), count);
    }

    private ReadOnlySpan<byte> Stored(int column) =>
        body.AsSpan(BinaryPrimitives.ReadInt32LittleEndian(body.AsSpan(column * sizeof(int))));
}
