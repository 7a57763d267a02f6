using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace TestBench.Bms.Dbc;

/// <summary>Where a signal's bits lie in a frame. Callers see to it that the data hold <see cref="Bytes"/>.</summary>
internal readonly record struct BitField
{
    private readonly int firstByte;
    private readonly bool isBigEndian;

    // How far the lowest bit is from the low end of the bytes that the field touches.
    private readonly int shift;

    // The same for the eight bytes that are loaded at once; a field over nine bytes has no such window.
    private readonly int windowStart;
    private readonly int windowShift;

    /// <param name="start">As a DBC counts it: the lowest bit if little-endian, the highest if big-endian.</param>
    public BitField(int start, int length, bool isBigEndian)
    {
        var firstBit = isBigEndian ? start / 8 * 8 + 7 - start % 8 : start;
        (firstByte, Length, this.isBigEndian) = (start / 8, length, isBigEndian);
        Bytes = (firstBit + length + 7) / 8;
        Mask = ulong.MaxValue >> (64 - length);
        shift = isBigEndian ? Bytes * 8 - firstBit - length : start % 8;
        windowStart = Bytes - firstByte > 8 ? int.MaxValue : Math.Max(0, Bytes - 8);
        windowShift = shift + 8 * (isBigEndian ? Math.Max(0, 8 - Bytes) : firstByte - Math.Max(0, Bytes - 8));
    }

    public int Length { get; }

    /// <summary>How long a frame must be to hold the field.</summary>
    public int Bytes { get; }

    public ulong Mask { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Read(ReadOnlySpan<byte> data)
    {
        if (windowStart > data.Length - 8)
        {
            return (ulong)(Gather(data) >> shift) & Mask;
        }

        var word = BinaryPrimitives.ReadUInt64LittleEndian(data[windowStart..]);
        return ((isBigEndian ? BinaryPrimitives.ReverseEndianness(word) : word) >> windowShift) & Mask;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(Span<byte> data, ulong bits)
    {
        if (windowStart > data.Length - 8)
        {
            Scatter(data, bits);
            return;
        }

        var (mask, placed) = (Mask << windowShift, (bits & Mask) << windowShift);
        if (isBigEndian)
        {
            (mask, placed) = (BinaryPrimitives.ReverseEndianness(mask), BinaryPrimitives.ReverseEndianness(placed));
        }

        var window = data[windowStart..];
        var word = BinaryPrimitives.ReadUInt64LittleEndian(window);
        BinaryPrimitives.WriteUInt64LittleEndian(window, (word & ~mask) | placed);
    }

    private UInt128 Gather(ReadOnlySpan<byte> data)
    {
        UInt128 word = 0;
        for (var i = 0; i < Bytes - firstByte; i++)
        {
            word = (word << 8) | data[isBigEndian ? firstByte + i : Bytes - 1 - i];
        }

        return word;
    }

    private void Scatter(Span<byte> data, ulong bits)
    {
        var word = (Gather(data) & ~((UInt128)Mask << shift)) | ((UInt128)(bits & Mask) << shift);
        for (var i = 0; i < Bytes - firstByte; i++, word >>= 8)
        {
            data[isBigEndian ? Bytes - 1 - i : firstByte + i] = (byte)word;
        }
    }
}
