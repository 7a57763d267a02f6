using System.Numerics;
using System.Runtime.CompilerServices;
using TestBench.Records.Storage;

namespace TestBench.Records.Blocks;

/// <summary>Turns rows into columns, but only the columns that change: in a long rest most do not.</summary>
internal sealed class Transposer(int columns)
{
    // Rows are taken a few at a time so that they stay in the processor's first cache.
    private const int TileRows = 64;

    private readonly int[] changes = new int[columns];
    private readonly int[] bits = new int[columns * RecordFormat.BlockRows];
    private int count;

    public bool Changes(int column) => changes[column] != 0;

    /// <summary>The bits of a column that <see cref="Changes"/>.</summary>
    public ReadOnlySpan<int> Column(int column) => bits.AsSpan(column * RecordFormat.BlockRows, count);

    public void Load(RowBuffer rows, int rowCount)
    {
        count = rowCount;
        Array.Clear(changes);
        for (var start = 0; start < count; start += TileRows)
        {
            var length = Math.Min(TileRows, count - start);
            LoadTile(rows, start, length);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LoadTile(RowBuffer rows, int start, int length)
    {
        var (words, rowWords, width) = (rows.Words, rows.RowWords, Vector<int>.Count);
        var tile = (start * rowWords) + RowBuffer.TimeWords;
        for (var group = 0; group < columns; group += width)
        {
            // The last group overlaps the one before it; a layout has more columns than any vector has lanes.
            var first = Math.Min(group, columns - width);
            var origin = new Vector<int>(words, RowBuffer.TimeWords + first);
            var differences = Vector<int>.Zero;
            for (var row = 0; row < length; row++)
            {
                differences |= origin ^ new Vector<int>(words, tile + first + (row * rowWords));
            }

            for (var column = group; column < first + width; column++)
            {
                var target = bits.AsSpan(column * RecordFormat.BlockRows, start + length);
                if (changes[column] == 0)
                {
                    changes[column] = differences[column - first];
                    if (changes[column] == 0)
                    {
                        continue;
                    }

                    target[..start].Fill(origin[column - first]);
                }

                var at = tile + column;
                foreach (ref var value in target[start..])
                {
                    value = words[at];
                    at += rowWords;
                }
            }
        }
    }
}
