using System.Runtime.InteropServices;
using TestBench.Records.Storage;

namespace TestBench.Records.Blocks;

/// <summary>Packs rows into a block: the offsets of its columns, the times, then each column by itself.</summary>
internal sealed class BlockEncoder(int columns) : IDisposable
{
    private readonly Transposer transposer = new(columns);
    private readonly ColumnEncoder encoder = new();
    private readonly BlockSummary summary = new(new byte[BlockSummary.SizeFor(columns)]);
    private readonly long[] intervals = new long[RecordFormat.BlockRows];
    private readonly int[] offsets = new int[columns];
    private readonly MemoryStream body = new();

    public Entry Encode(RowBuffer rows, int count)
    {
        using var output = new BinaryWriter(body, System.Text.Encoding.UTF8, leaveOpen: true);
        body.SetLength(0);
        body.Position = columns * sizeof(int);
        transposer.Load(rows, count);
        WriteTimes(output, rows, count);
        for (var column = 0; column < columns; column++)
        {
            offsets[column] = (int)body.Position;
            WriteColumn(output, column, rows.Words[RowBuffer.TimeWords + column]);
        }

        body.Position = 0;
        output.Write(MemoryMarshal.AsBytes(offsets.AsSpan()));
        return new Entry(EntryKind.Block, "", rows.TicksOf(count - 1), Zstd.Pack(summary.Bytes), body.ToArray());
    }

    public void Dispose()
    {
        encoder.Dispose();
        body.Dispose();
    }

    private void WriteTimes(BinaryWriter output, RowBuffer rows, int count)
    {
        long previous = 0;
        for (var row = 0; row < count; row++)
        {
            var ticks = rows.TicksOf(row);
            intervals[row] = ticks - previous;
            previous = ticks;
        }

        encoder.WriteFrame(output, MemoryMarshal.AsBytes(intervals.AsSpan(0, count)));
        for (var row = 0; row < count; row += RecordFormat.StrideRows)
        {
            var last = Math.Min(row + RecordFormat.StrideRows, count) - 1;
            summary.SetTimes(row / RecordFormat.StrideRows, rows.TicksOf(row), rows.TicksOf(last));
        }
    }

    private void WriteColumn(BinaryWriter output, int column, int firstBits)
    {
        if (!transposer.Changes(column))
        {
            output.Write((byte)ColumnCoding.Constant);
            output.Write(firstBits);
            for (var stride = 0; stride < BlockSummary.Strides; stride++)
            {
                summary.Set(column, stride, Extremes.Of(BitConverter.Int32BitsToSingle(firstBits)));
            }

            return;
        }

        var bits = transposer.Column(column);
        if (column > 0 && transposer.Changes(column - 1) && bits.SequenceEqual(transposer.Column(column - 1)))
        {
            output.Write((byte)ColumnCoding.AsPrevious);
        }
        else
        {
            encoder.Write(output, bits);
        }

        var values = MemoryMarshal.Cast<int, float>(bits);
        for (var row = 0; row < values.Length; row += RecordFormat.StrideRows)
        {
            var stride = values.Slice(row, Math.Min(RecordFormat.StrideRows, values.Length - row));
            summary.Set(column, row / RecordFormat.StrideRows, Extremes.Of(stride));
        }
    }
}
