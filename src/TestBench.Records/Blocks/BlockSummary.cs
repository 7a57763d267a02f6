using System.Buffers.Binary;
using TestBench.Records.Storage;

namespace TestBench.Records.Blocks;

/// <summary>
/// For each stride of a block: its first and last time, and each column's extremes. A plot of a month reads only these.
/// </summary>
internal readonly struct BlockSummary(byte[] bytes)
{
    public const int Strides = RecordFormat.BlockRows / RecordFormat.StrideRows;

    private const int TimesSize = 2 * sizeof(long);
    private const int ExtremesSize = (2 * sizeof(float)) + 1;

    public byte[] Bytes => bytes;

    public static int SizeFor(int columns) => Strides * (TimesSize + (columns * ExtremesSize));

    public (long First, long Last) Times(int stride) => (
        BinaryPrimitives.ReadInt64LittleEndian(TimesAt(stride)),
        BinaryPrimitives.ReadInt64LittleEndian(TimesAt(stride)[8..]));

    public void SetTimes(int stride, long first, long last)
    {
        BinaryPrimitives.WriteInt64LittleEndian(TimesAt(stride), first);
        BinaryPrimitives.WriteInt64LittleEndian(TimesAt(stride)[8..], last);
    }

    public Extremes Get(int column, int stride)
    {
        var at = ExtremesAt(column, stride);
        return new Extremes(
            BinaryPrimitives.ReadSingleLittleEndian(at), BinaryPrimitives.ReadSingleLittleEndian(at[4..]), at[8] != 0);
    }

    public void Set(int column, int stride, Extremes extremes)
    {
        var at = ExtremesAt(column, stride);
        BinaryPrimitives.WriteSingleLittleEndian(at, extremes.Min);
        BinaryPrimitives.WriteSingleLittleEndian(at[4..], extremes.Max);
        at[8] = extremes.HasUnknown ? (byte)1 : (byte)0;
    }

    private Span<byte> TimesAt(int stride) => bytes.AsSpan(stride * TimesSize);

    private Span<byte> ExtremesAt(int column, int stride) => bytes.AsSpan(SizeFor(column) + (stride * ExtremesSize));
}
