using System.Collections.Concurrent;
using System.Diagnostics;
using TestBench.Records.Blocks;

namespace TestBench.Records.Storage;

/// <summary>
/// Carries rows and entries from the engine's thread to the thread that packs and stores them, in order. Rows go into
/// a ring of buffers without a lock. When the ring or the queue is full the engine waits: nothing is dropped.
/// </summary>
internal sealed class WriteQueue : IDisposable
{
    private const int RingSize = 4;
    private const int QueueSize = 4096;

    // Wall time, not the run's clock: what a power cut loses is measured in real seconds.
    private static readonly TimeSpan CommitInterval = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan CheckpointInterval = TimeSpan.FromSeconds(10);

    private readonly RecordStore store;
    private readonly BlockEncoder encoder;
    private readonly RowBuffer?[] ring = new RowBuffer[RingSize];
    private readonly SemaphoreSlim freeBuffers = new(RingSize - 1);
    private readonly BlockingCollection<Job> jobs = new(QueueSize);
    private readonly Thread thread;
    private readonly int columns;
    private volatile Exception? failure;

    // Written by the engine's thread.
    private RowBuffer filling;
    private long rowCount;

    // Known only to the storing thread.
    private long rowsInBlocks;

    public WriteQueue(RecordStore store, int columns, long rowCount, byte[] tail)
    {
        (this.store, this.columns, this.rowCount) = (store, columns, rowCount);
        encoder = new BlockEncoder(columns);
        filling = BufferOf(rowCount);
        rowsInBlocks = rowCount - filling.Load(tail);
        thread = new Thread(Work) { Name = "record", IsBackground = true };
        thread.Start();
    }

    public long RowCount => Volatile.Read(ref rowCount);

    /// <summary>Why writing stopped. Nothing is written after it, so the record has an end but never a hole.</summary>
    public Exception? Failure => failure;

    public void Append(long ticks, ReadOnlySpan<float> row)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(row.Length, columns, nameof(row));
        var place = (int)(rowCount % RecordFormat.BlockRows);
        filling.Put(place, ticks, row);
        Volatile.Write(ref rowCount, rowCount + 1);
        if (place == RecordFormat.BlockRows - 1)
        {
            HandOverBlock();
        }
    }

    public void Enqueue(Action<RecordStore> write) => jobs.Add(new Job(() => write(store)));

    public void Flush()
    {
        var done = new TaskCompletionSource();
        jobs.Add(new Job(Commit, done.SetResult));
        done.Task.Wait();
    }

    public void Dispose()
    {
        // The tail's many small pieces are written again as one.
        jobs.Add(new Job(Commit));
        jobs.Add(new Job(() =>
        {
            store.ClearTail();
            Commit();
        }));
        jobs.CompleteAdding();
        thread.Join();
        store.Dispose();
        encoder.Dispose();
        jobs.Dispose();
        freeBuffers.Dispose();
    }

    private static int PlaceInRing(long row) => (int)(row / RecordFormat.BlockRows % RingSize);

    private RowBuffer BufferOf(long row) => ring[PlaceInRing(row)] ??= new RowBuffer(columns);

    private void HandOverBlock()
    {
        var full = filling;
        jobs.Add(new Job(() => StoreBlock(full), () => freeBuffers.Release()));
        freeBuffers.Wait();
        filling = BufferOf(rowCount);
    }

    private void Work()
    {
        var (sinceCommit, sinceCheckpoint) = (Stopwatch.StartNew(), Stopwatch.StartNew());
        while (!jobs.IsCompleted)
        {
            var wait = CommitInterval - sinceCommit.Elapsed;
            if (wait <= TimeSpan.Zero)
            {
                sinceCommit.Restart();
                Attempt(Commit);
            }
            else if (sinceCheckpoint.Elapsed >= CheckpointInterval)
            {
                sinceCheckpoint.Restart();
                Attempt(Commit);
                Attempt(store.Checkpoint);
            }
            else if (jobs.TryTake(out var job, (int)wait.TotalMilliseconds + 1))
            {
                Attempt(job.Write);
                job.Afterwards?.Invoke();
            }
        }
    }

    private void Attempt(Action write)
    {
        try
        {
            if (failure is null)
            {
                write();
            }
        }
        catch (Exception error)
        {
            failure = error;
        }
    }

    private void StoreBlock(RowBuffer full)
    {
        store.Add(encoder.Encode(full, RecordFormat.BlockRows));
        store.ClearTail();
        rowsInBlocks += RecordFormat.BlockRows;
    }

    // An event stored so far came before the next block was full, so the rows before it go into this commit too.
    private void Commit()
    {
        var rows = (int)Math.Min(RowCount - rowsInBlocks, RecordFormat.BlockRows - 1);
        if (rows > 0 && ring[PlaceInRing(rowsInBlocks)] is { } buffer)
        {
            store.ExtendTail(buffer.Bytes[store.TailLength..(rows * buffer.RowBytes)]);
        }

        store.Commit();
    }

    /// <param name="Afterwards">Runs even when writing has failed, so that nobody waits for ever.</param>
    private sealed record Job(Action Write, Action? Afterwards = null);
}
