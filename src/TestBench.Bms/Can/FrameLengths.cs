namespace TestBench.Bms.Can;

/// <summary>The data length codes of CAN FD.</summary>
internal static class FrameLengths
{
    private static ReadOnlySpan<byte> Lengths => [0, 1, 2, 3, 4, 5, 6, 7, 8, 12, 16, 20, 24, 32, 48, 64];

    /// <summary>In classic CAN a code above 8 still means 8 bytes.</summary>
    public static int OfCode(int code, bool isFd) => isFd ? Lengths[code & 15] : Math.Min(code, 8);

    /// <summary>The code of the shortest frame that holds so many bytes.</summary>
    public static int CodeOf(int length) => Lengths.IndexOfAnyInRange((byte)length, byte.MaxValue);

    public static int Padded(int length) => Lengths[CodeOf(length)];
}
