using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TestBench.Records.Storage;
using ZstdSharp;
using ZstdSharp.Unsafe;

namespace TestBench.Records.Blocks;

/// <summary>Packs one column of a block. It keeps its buffers from one call to the next.</summary>
internal sealed class ColumnEncoder : IDisposable
{
    private const int PaletteSize = 256;
    private const int SlotBits = 11;

    private readonly Compressor compressor = new(level: 1);
    private readonly byte[] packed = new byte[Compressor.GetCompressBound(RecordFormat.BlockRows * sizeof(long))];
    private readonly byte[] codes = new byte[RecordFormat.BlockRows];
    private readonly int[] palette = new int[PaletteSize];
    private readonly short[] slots = new short[1 << SlotBits];

    // Short matches in noise cost more time and room than the entropy coder alone does.
    public ColumnEncoder() => compressor.SetParameter(ZSTD_cParameter.ZSTD_c_minMatch, 7);

    public void WriteFrame(BinaryWriter output, ReadOnlySpan<byte> bytes)
    {
        var length = compressor.Wrap(bytes, packed.AsSpan());
        output.Write(length);
        output.Write(packed, 0, length);
    }

    /// <summary>Instruments report in steps, so most columns move by only a few distinct amounts.</summary>
    public void Write(BinaryWriter output, ReadOnlySpan<int> bits)
    {
        if (FillPalette(bits) is { } used)
        {
            output.Write((byte)ColumnCoding.Palette);
            output.Write((byte)(used - 1));
            output.Write(MemoryMarshal.AsBytes(palette.AsSpan(0, used)));
            WriteFrame(output, codes.AsSpan(0, bits.Length));
            return;
        }

        output.Write((byte)ColumnCoding.Planes);
        for (var shift = 0; shift < 32; shift += 8)
        {
            FillPlane(bits, shift);
            WriteFrame(output, codes.AsSpan(0, bits.Length));
        }
    }

    public void Dispose() => compressor.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int? FillPalette(ReadOnlySpan<int> bits)
    {
        Span<short> table = slots;
        Span<int> differences = palette;
        var picks = codes.AsSpan(0, bits.Length);
        table.Fill(-1);
        var (used, previous) = (0, 0);
        for (var i = 0; i < bits.Length; i++)
        {
            var difference = bits[i] - previous;
            previous = bits[i];
            var slot = (int)((uint)difference * 0x9E3779B1 >> (32 - SlotBits));
            int code;
            while ((code = table[slot]) >= 0 && differences[code] != difference)
            {
                slot = (slot + 1) & (table.Length - 1);
            }

            if (code < 0)
            {
                if (used == PaletteSize)
                {
                    return null;
                }

                code = used++;
                table[slot] = (short)code;
                differences[code] = difference;
            }

            picks[i] = (byte)code;
        }

        return used;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillPlane(ReadOnlySpan<int> bits, int shift)
    {
        var plane = codes.AsSpan(0, bits.Length);
        var previous = 0;
        for (var i = 0; i < bits.Length; i++)
        {
            var difference = bits[i] - previous;
            previous = bits[i];
            plane[i] = (byte)(((difference << 1) ^ (difference >> 31)) >> shift);
        }
    }
}
