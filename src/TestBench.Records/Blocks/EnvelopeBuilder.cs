using TestBench.Records.Runs;
using TestBench.Records.Storage;

namespace TestBench.Records.Blocks;

/// <summary>
/// Sorts one column's extremes into equal buckets of time, from summaries wherever they are fine enough.
/// </summary>
internal sealed class EnvelopeBuilder(BlockShelf shelf, int column, long from, long to, int bucketCount) : IDisposable
{
    private readonly BlockShelf.Cursor cursor = new(shelf);
    private readonly Extremes[] buckets = [.. Enumerable.Repeat(Extremes.None, bucketCount)];
    private readonly double width = Math.Max((double)to - from, 1) / bucketCount;

    /// <param name="resumptions">The times at which the run went on after a gap.</param>
    public EnvelopePoint[] Build(IReadOnlyList<long> resumptions)
    {
        var last = Math.Min(shelf.BlockAt(to == long.MaxValue ? to : to + 1), shelf.Count - 1);
        for (var block = shelf.BlockAt(from); block <= last; block++)
        {
            AddBlock(block);
        }

        var points = new EnvelopePoint[buckets.Length];
        for (var i = 0; i < points.Length; i++)
        {
            var time = from + (long)((i + 0.5) * width);
            var found = buckets[i] == Extremes.None ? HeldAt(time, resumptions) : buckets[i];
            points[i] = found.HasKnown
                ? new EnvelopePoint(new TimeSpan(time), found.Min, found.Max, found.HasUnknown)
                : new EnvelopePoint(new TimeSpan(time), float.NaN, float.NaN, HasUnknown: true);
        }

        return points;
    }

    public void Dispose() => cursor.Dispose();

    private void AddBlock(int block)
    {
        var summary = cursor.Summary(block);
        for (var row = 0; row < shelf.RowsIn(block); row += RecordFormat.StrideRows)
        {
            var stride = row / RecordFormat.StrideRows;
            var (first, last) = summary.Times(stride);
            if (first >= from && last <= to && last - first <= width / 2 && column >= 0)
            {
                Add(first + ((last - first) / 2), summary.Get(column, stride));
            }
            else if (last >= from && first <= to)
            {
                AddRows(cursor.Block(block), row);
            }
        }
    }

    private void AddRows(StoredBlock block, int firstRow)
    {
        var (ticks, values) = (block.Ticks, block.Column(column));
        var (row, end) = (firstRow, Math.Min(firstRow + RecordFormat.StrideRows, block.Count));
        while (row < end && ticks[row] < from)
        {
            row++;
        }

        while (row < end && ticks[row] <= to)
        {
            var start = row++;
            var bucketEnd = from + (long)((BucketOf(ticks[start]) + 1) * width);
            while (row < end && ticks[row] < bucketEnd && ticks[row] <= to)
            {
                row++;
            }

            Add(ticks[start], Extremes.Of(values.AsSpan(start..row)));
        }
    }

    private int BucketOf(long ticks) => Math.Min((int)((ticks - from) / width), buckets.Length - 1);

    private void Add(long ticks, Extremes extremes)
    {
        ref var bucket = ref buckets[BucketOf(ticks)];
        bucket = bucket.With(extremes);
    }

    // A bucket between two scans shows the earlier one, unless the run was stopped between them.
    private Extremes HeldAt(long ticks, IReadOnlyList<long> resumptions)
    {
        var next = shelf.RowAt(ticks);
        if (next == 0 || next == shelf.RowCount)
        {
            return Extremes.None;
        }

        var (before, after) = (Sample(next - 1), Sample(next));
        return resumptions.Any(time => time > before.Ticks && time <= after.Ticks)
            ? Extremes.None
            : Extremes.Of(before.Value);
    }

    private (long Ticks, float Value) Sample(long row)
    {
        var block = cursor.Block((int)(row / RecordFormat.BlockRows));
        var index = (int)(row % RecordFormat.BlockRows);
        return (block.Ticks[index], block.Column(column)[index]);
    }
}
