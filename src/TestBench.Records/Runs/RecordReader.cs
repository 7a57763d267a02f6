using Microsoft.Data.Sqlite;
using TestBench.Core.Channels;
using TestBench.Core.Diagnostics;
using TestBench.Core.Roles;
using TestBench.Records.Blocks;
using TestBench.Records.Storage;
using TestBench.Records.Verification;

namespace TestBench.Records.Runs;

/// <summary>
/// A record as it was when it was opened, even if its run goes on. Safe across threads. Any member throws
/// <see cref="InputException"/> if the file is damaged.
/// </summary>
public sealed class RecordReader : IDisposable
{
    public const string Extension = ".tbrun";

    private readonly RecordSource source;
    private readonly long entries;
    private readonly BlockShelf shelf;
    private readonly int[] storedColumns;
    private readonly Lazy<IReadOnlyList<RecordEvent>> events;
    private readonly Lazy<IReadOnlyList<RecordInput>> inputs;
    private readonly Lazy<IReadOnlyList<long>> resumptions;

    private RecordReader(RecordSource source, SqliteConnection connection)
    {
        this.source = source;
        var head = Head.Read(connection) ?? throw new InvalidDataException("its chain has no end");
        entries = head.Entries;
        Digest = Convert.ToHexStringLower(head.Digest);
        Header = RecordJson.Read<RunHeader>(Only(connection, EntryKind.Header).Info);
        Layout = new ChannelLayout(Header.Bms ?? throw new InvalidDataException("its header is not whole"));

        // Columns are found by name, so that a later release with more channels still reads this record.
        var names = RecordJson.Read<List<string>>(Only(connection, EntryKind.Columns).Info);
        var current = Layout.All.Select(column => column.Name).ToList();
        HasCurrentColumns = names.SequenceEqual(current);
        storedColumns = [.. current.Select((name, index) => HasCurrentColumns ? index : names.IndexOf(name))];

        const string Blocks = "SELECT seq, ticks FROM entries WHERE kind = $1 ORDER BY seq";
        var blocks = connection.Query(Blocks, row => (row.GetInt64(0), row.GetInt64(1)), EntryKind.Block).ToList();
        shelf = new BlockShelf(source, blocks, Tail.Read(connection), names.Count);
        EndTime = new TimeSpan(Math.Max(shelf.LastTicks, connection.Number("SELECT max(ticks) FROM entries")));
        events = new(() => ReadAll(EntryKind.Event, ToEvent));
        inputs = new(() => ReadAll(EntryKind.Input, EntryCodec.ToInput));
        resumptions = new(ReadResumptions);
    }

    public string Path => source.Path;

    public RunHeader Header { get; }

    public ChannelLayout Layout { get; }

    public IReadOnlyList<RecordInput> Inputs => inputs.Value;

    public IReadOnlyList<RecordEvent> Events => events.Value;

    public long RowCount => shelf.RowCount;

    /// <summary>The time of the last row or event, whichever is later.</summary>
    public TimeSpan EndTime { get; }

    /// <summary>The final link of the hash chain, in hexadecimal. Closing the writer does not change it.</summary>
    public string Digest { get; }

    internal bool HasCurrentColumns { get; }

    public static RecordReader Open(string path) => Open(path, verify: false);

    /// <summary>Opens a record only if it verifies, as it must before it is judged.</summary>
    public static RecordReader OpenVerified(string path) => Open(path, verify: true);

    /// <summary>Whether a run, in any process, is writing this record now.</summary>
    public static bool IsBeingWritten(string path) => WriterLock.IsTaken(path);

    public byte[]? Attachment(string name) => ReadLast(EntryKind.Attachment, name, entry => entry.Body);

    public Waveform? Waveform(string name) => ReadLast(EntryKind.Waveform, name, EntryCodec.ToWaveform);

    /// <summary>Some of <see cref="Events"/>, without the time that reading them all takes in a long run.</summary>
    /// <param name="before">The place after the last that is wanted; one beyond the end gives the latest.</param>
    public (int Total, IReadOnlyList<RecordEvent> Events) EventsBefore(int before, int count) => source.Read(file =>
    {
        const string Places = "SELECT seq FROM entries WHERE kind = $1 AND seq <= $2 ORDER BY seq";
        const string Some =
            $"SELECT {Entry.Fields} FROM entries WHERE kind = $1 AND seq BETWEEN $2 AND $3 ORDER BY seq";
        var all = file.Query(Places, row => row.GetInt64(0), EntryKind.Event, entries).ToList();
        List<RecordEvent> found = all.Take(before).TakeLast(count).ToList() is [var first, ..] wanted
            ? [.. file.Query(Some, Entry.Read, EntryKind.Event, first, wanted[^1]).Select(ToEvent)]
            : [];
        return (all.Count, found);
    });

    /// <summary>The raw frames, in the order in which they were stored.</summary>
    public IEnumerable<CanFrame> Frames()
    {
        const string Batches = "SELECT seq FROM entries WHERE kind = $1 AND seq <= $2 ORDER BY seq";
        const string Batch = $"SELECT {Entry.Fields} FROM entries WHERE seq = $1";
        return source.Read(file => file.Query(Batches, row => row.GetInt64(0), EntryKind.Frames, entries).ToList())
            .SelectMany(seq => source.Read(file => EntryCodec.ToFrames(file.Query(Batch, Entry.Read, seq).First())));
    }

    /// <summary>The rows from <paramref name="fromRow"/> up to, but without, <paramref name="toRow"/>.</summary>
    public IEnumerable<SampleBlock> ReadBlocks(long fromRow, long toRow, IReadOnlyList<int> columns)
    {
        using var cursor = new BlockShelf.Cursor(shelf);
        var (row, end) = (Math.Max(fromRow, 0), Math.Min(toRow, RowCount));
        var wanted = columns.Select(column => (Place: column, Stored: storedColumns[column])).ToList();
        while (row < end)
        {
            var block = source.Decode(() =>
            {
                var stored = cursor.Block((int)(row / RecordFormat.BlockRows));
                var start = (int)(row % RecordFormat.BlockRows);
                var values = new float[]?[storedColumns.Length];
                wanted.ForEach(column => values[column.Place] = stored.Column(column.Stored));
                return new SampleBlock(
                    row, start, (int)Math.Min(stored.Count - start, end - row), stored.Ticks, values);
            });
            row += block.Count;
            yield return block;
        }
    }

    /// <summary>The first row at or after a time, or <see cref="RowCount"/> if there is none.</summary>
    public long RowAt(TimeSpan time) => source.Decode(() => shelf.RowAt(time.Ticks));

    /// <summary>
    /// A column's extremes in equal buckets of time, both ends included. No extreme is lost, but one within a quarter
    /// of a bucket of an edge may be counted in the neighbour. A bucket between two scans repeats the earlier scan,
    /// except in a gap that a <see cref="EventKind.Resumed"/> event ends.
    /// </summary>
    public IReadOnlyList<EnvelopePoint> Envelope(int column, TimeSpan from, TimeSpan to, int buckets)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(buckets);
        using var builder = new EnvelopeBuilder(shelf, storedColumns[column], from.Ticks, to.Ticks, buckets);
        return source.Decode(() => builder.Build(resumptions.Value));
    }

    public void Dispose() => source.Dispose();

    internal byte[] ReadTail() => source.Read(Tail.Read);

    private static RecordReader Open(string path, bool verify)
    {
        var source = RecordSource.Open(path);
        try
        {
            return source.ReadSnapshot(connection =>
            {
                if (verify)
                {
                    ChainCheck.Run(connection).ThrowIfChanged(path);
                }

                return new RecordReader(source, connection);
            });
        }
        catch
        {
            source.Dispose();
            throw;
        }
    }

    private static Entry Only(SqliteConnection connection, string kind) =>
        connection.Query($"SELECT {Entry.Fields} FROM entries WHERE kind = $1 LIMIT 1", Entry.Read, kind)
            .FirstOrDefault()
        ?? throw new InvalidDataException($"it has no {kind}");

    private static RecordEvent ToEvent(Entry entry) => RecordJson.Read<RecordEvent>(entry.Info);

    private List<long> ReadResumptions()
    {
        const string Times = "SELECT ticks FROM entries WHERE kind = $1 AND name = $2 AND seq <= $3";
        return source.Read(file =>
            file.Query(Times, row => row.GetInt64(0), EntryKind.Event, nameof(EventKind.Resumed), entries).ToList());
    }

    private List<T> ReadAll<T>(string kind, Func<Entry, T> decode)
    {
        const string All = $"SELECT {Entry.Fields} FROM entries WHERE kind = $1 AND seq <= $2 ORDER BY seq";
        return source.Read(file => file.Query(All, Entry.Read, kind, entries).Select(decode).ToList());
    }

    private T? ReadLast<T>(string kind, string name, Func<Entry, T> decode)
        where T : class
    {
        const string Last =
            $"SELECT {Entry.Fields} FROM entries WHERE kind = $1 AND name = $2 AND seq <= $3 ORDER BY seq DESC LIMIT 1";
        return source.Read(file => file.Query(Last, Entry.Read, kind, name, entries).Select(decode).FirstOrDefault());
    }
}
