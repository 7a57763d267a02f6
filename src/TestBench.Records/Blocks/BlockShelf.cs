using Microsoft.Data.Sqlite;
using TestBench.Records.Storage;

namespace TestBench.Records.Blocks;

/// <summary>A record's rows as numbered blocks, of which the tail is the last. Safe across threads.</summary>
internal sealed class BlockShelf
{
    /// <summary>A month's worth at the 1 s scan. Beyond that they are read again, so that memory stays flat.</summary>
    private const int MostSummariesKept = 320;

    private readonly RecordSource source;
    private readonly long[] entries;
    private readonly List<long> lastTicks;
    private readonly int columns;
    private readonly int tailRows;
    private readonly Lazy<Entry> tail;
    private readonly Dictionary<int, BlockSummary> summaries = [];

    // Steps are read one after another, so the next request mostly starts in the block where the last one ended.
    private volatile StoredBlock? recent;

    public BlockShelf(RecordSource source, IReadOnlyList<(long Seq, long Ticks)> blocks, byte[] tailBytes, int columns)
    {
        (this.source, this.columns) = (source, columns);
        entries = [.. blocks.Select(block => block.Seq)];
        lastTicks = [.. blocks.Select(block => block.Ticks)];
        var rows = new RowBuffer(columns);
        tailRows = rows.Load(tailBytes);
        if (tailRows > 0)
        {
            lastTicks.Add(rows.TicksOf(tailRows - 1));
        }

        tail = new Lazy<Entry>(() =>
        {
            using var encoder = new BlockEncoder(columns);
            return encoder.Encode(rows, tailRows);
        });
    }

    public int Count => lastTicks.Count;

    public long RowCount => ((long)entries.Length * RecordFormat.BlockRows) + tailRows;

    public long LastTicks => Count == 0 ? 0 : lastTicks[^1];

    public int RowsIn(int block) => block < entries.Length ? RecordFormat.BlockRows : tailRows;

    /// <summary>The first block that has a row at or after a time, or <see cref="Count"/>.</summary>
    public int BlockAt(long ticks) => FirstAtOrAfter(lastTicks, ticks);

    public long RowAt(long ticks)
    {
        var block = BlockAt(ticks);
        using var cursor = new Cursor(this);
        return block == Count
            ? RowCount
            : ((long)block * RecordFormat.BlockRows) + FirstAtOrAfter(cursor.Block(block).Ticks, ticks);
    }

    private static int FirstAtOrAfter(IReadOnlyList<long> sorted, long value)
    {
        var (low, high) = (0, sorted.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = sorted[middle] < value ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>Fetches blocks for one thread, connecting only when it has to.</summary>
    public sealed class Cursor(BlockShelf shelf) : IDisposable
    {
        private SqliteConnection? connection;

        public StoredBlock Block(int index)
        {
            if (shelf.recent is { } recent && recent.Index == index)
            {
                return recent;
            }

            var body = index < shelf.entries.Length ? Fetch("body", index) : shelf.tail.Value.Body;
            return shelf.recent = new StoredBlock(index, body, shelf.columns, shelf.RowsIn(index));
        }

        public BlockSummary Summary(int index)
        {
            lock (shelf.summaries)
            {
                if (shelf.summaries.TryGetValue(index, out var known))
                {
                    return known;
                }

                var summary = new BlockSummary(
                    Zstd.Unpack(index < shelf.entries.Length ? Fetch("info", index) : shelf.tail.Value.Info));
                if (shelf.summaries.Count < MostSummariesKept)
                {
                    shelf.summaries[index] = summary;
                }

                return summary;
            }
        }

        public void Dispose() => connection?.Dispose();

        private byte[] Fetch(string field, int index) => (connection ??= shelf.source.Connect())
            .Query($"SELECT {field} FROM entries WHERE seq = $1", row => row.Bytes(0), shelf.entries[index])
            .First();
    }
}
