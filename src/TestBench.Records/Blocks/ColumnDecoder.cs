using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TestBench.Records.Storage;

namespace TestBench.Records.Blocks;

/// <summary>The inverse of <see cref="ColumnEncoder"/>.</summary>
internal static class ColumnDecoder
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long[] Ticks(ReadOnlySpan<byte> stored, int rows)
    {
        var ticks = new long[rows];
        ReadFrame(stored, MemoryMarshal.AsBytes(ticks.AsSpan()));
        for (var i = 1; i < ticks.Length; i++)
        {
            ticks[i] += ticks[i - 1];
        }

        return ticks;
    }

    public static float[] Values(ReadOnlySpan<byte> stored, int rows)
    {
        var values = new float[rows];
        var bits = MemoryMarshal.Cast<float, int>(values.AsSpan());
        switch ((ColumnCoding)stored[0])
        {
            case ColumnCoding.Constant:
                bits.Fill(BinaryPrimitives.ReadInt32LittleEndian(stored[1..]));
                break;
            case ColumnCoding.Palette:
                ReadPalette(stored[1..], bits);
                break;
            case ColumnCoding.Planes:
                ReadPlanes(stored[1..], bits);
                break;
            default:
                throw new InvalidDataException("a column has an unknown coding");
        }

        return values;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ReadPalette(ReadOnlySpan<byte> stored, Span<int> bits)
    {
        var paletteBytes = (stored[0] + 1) * sizeof(int);
        var palette = MemoryMarshal.Cast<byte, int>(stored.Slice(1, paletteBytes));
        Span<byte> codes = stackalloc byte[bits.Length];
        ReadFrame(stored[(1 + paletteBytes)..], codes);
        var value = 0;
        for (var i = 0; i < bits.Length; i++)
        {
            bits[i] = value += palette[codes[i]];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ReadPlanes(ReadOnlySpan<byte> stored, Span<int> bits)
    {
        Span<byte> plane = stackalloc byte[bits.Length];
        for (var shift = 0; shift < 32; shift += 8)
        {
            stored = ReadFrame(stored, plane);
            for (var i = 0; i < bits.Length; i++)
            {
                bits[i] |= plane[i] << shift;
            }
        }

        var value = 0;
        foreach (ref var zigzag in bits)
        {
            zigzag = value += (zigzag >>> 1) ^ -(zigzag & 1);
        }
    }

    /// <returns>What follows the frame.</returns>
    private static ReadOnlySpan<byte> ReadFrame(ReadOnlySpan<byte> stored, scoped Span<byte> into)
    {
        var length = BinaryPrimitives.ReadInt32LittleEndian(stored);
        Zstd.Unpack(stored.Slice(sizeof(int), length), into);
        return stored[(sizeof(int) + length)..];
    }
}
