using Microsoft.Data.Sqlite;
using TestBench.Core.Channels;
using TestBench.Core.Diagnostics;
using TestBench.Core.Roles;
using TestBench.Records.Storage;

namespace TestBench.Records.Runs;

/// <summary>
/// Writes a record as its run goes. What it was given is on disk within about half a second, with no further call.
/// <see cref="Dispose"/> writes what is left but never throws, so call <see cref="Flush"/> first to learn of a failure.
/// </summary>
public sealed class RecordWriter : IRecordSink, IDisposable
{
    private readonly IDisposable writerLock;
    private readonly WriteQueue queue;
    private long lastTicks;
    private bool isDisposed;

    private RecordWriter(string path, IDisposable writerLock, WriteQueue queue, long lastTicks) =>
        (Path, this.writerLock, this.queue, this.lastTicks) = (path, writerLock, queue, lastTicks);

    public string Path { get; }

    /// <summary>The rows so far, those from before <see cref="Reopen"/> included.</summary>
    public long RowCount => queue.RowCount;

    /// <exception cref="InputException">The file exists already or cannot be made.</exception>
    public static RecordWriter Create(string path, RunHeader header, IEnumerable<RecordInput> inputs) =>
        Locked(path, makeFolder: true, writerLock =>
        {
            if (System.IO.Path.Exists(path))
            {
                throw new InputException(
                    new SourcePlace(path), "a file of this name exists already", "choose another place for the record");
            }

            var columns = new ChannelLayout(header.Bms).All.Select(column => column.Name).ToList();
            Entry[] first =
            [
                new(EntryKind.Header, "", 0, RecordJson.Write(header), []),
                new(EntryKind.Columns, "", 0, RecordJson.Write(columns), []),
                .. inputs.Select(EntryCodec.Of),
            ];
            var queue = new WriteQueue(RecordStore.Create(path, first), columns.Count, rowCount: 0, tail: []);
            return new RecordWriter(path, writerLock, queue, lastTicks: 0);
        });

    /// <summary>Goes on with the rows, events and chain of a record.</summary>
    /// <exception cref="InputException">It does not verify, is being written, or cannot be written.</exception>
    public static RecordWriter Reopen(string path)
    {
        RecordSource.Open(path).Dispose();
        return Locked(path, makeFolder: false, writerLock =>
        {
            using var record = RecordReader.OpenVerified(path);
            if (!record.HasCurrentColumns)
            {
                throw new InputException(
                    new SourcePlace(path),
                    "this record has other columns than this release writes",
                    $"resume it with TestBench {record.Header.ToolVersion}");
            }

            var tail = record.ReadTail();
            var lastTicks = record.ReadBlocks(record.RowCount - 1, record.RowCount, []).Sum(block => block.Ticks[0]);
            var queue = new WriteQueue(RecordStore.Reopen(path), record.Layout.All.Count, record.RowCount, tail);
            return new RecordWriter(path, writerLock, queue, lastTicks);
        });
    }

    public void Append(TimeSpan time, ReadOnlySpan<float> row)
    {
        RequireSound();
        ArgumentOutOfRangeException.ThrowIfLessThan(time.Ticks, lastTicks, nameof(time));
        queue.Append(time.Ticks, row);
        lastTicks = time.Ticks;
    }

    public void Add(RecordEvent happened) => Add(EntryCodec.Of(happened with { Row = RowCount }));

    public void Attach(string name, byte[] content) => Add(new Entry(EntryKind.Attachment, name, 0, [], [.. content]));

    public void Attach(string name, Waveform waveform) => Add(EntryCodec.Of(name, waveform));

    public void AddFrames(IReadOnlyList<CanFrame> frames)
    {
        RequireSound();
        if (frames.Count > 0)
        {
            Add(EntryCodec.Of(frames));
        }
    }

    public void Flush()
    {
        RequireSound();
        queue.Flush();
        RequireSound();
    }

    public void Dispose()
    {
        if (!isDisposed)
        {
            isDisposed = true;
            queue.Dispose();
            writerLock.Dispose();
        }
    }

    /// <summary>Lets a test fill the disk.</summary>
    internal void LimitGrowth(int pages) => queue.Enqueue(store => store.LimitGrowth(pages));

    private static RecordWriter Locked(string path, bool makeFolder, Func<IDisposable, RecordWriter> open)
    {
        IDisposable? writerLock = null;
        try
        {
            if (makeFolder && System.IO.Path.GetDirectoryName(path) is { Length: > 0 } folder)
            {
                Directory.CreateDirectory(folder);
            }

            writerLock = WriterLock.Take(path);
            var writer = open(writerLock);
            writerLock = null;
            return writer;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or SqliteException)
        {
            throw new InputException(
                new SourcePlace(path),
                $"the record cannot be written ({error.Message.TrimEnd('.')})",
                "check the folder's permissions and the room on the disk");
        }
        finally
        {
            writerLock?.Dispose();
        }
    }

    private void Add(Entry entry)
    {
        RequireSound();
        queue.Enqueue(store => store.Add(entry));
    }

    private void RequireSound()
    {
        ObjectDisposedException.ThrowIf(isDisposed, this);
        if (queue.Failure is { } failure)
        {
            throw new RecordWriteException($"the record {Path} cannot be written: {failure.Message}", failure);
        }
    }
}
