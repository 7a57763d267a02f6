namespace TestBench.Records.Logs;

/// <summary>The rows of a log. They are held in chunks, so that a long log is never copied as it grows.</summary>
public sealed class LogRows
{
    private const int ChunkBits = 10;
    private const int ChunkRows = 1 << ChunkBits;

    private readonly List<LogRow[]> chunks = [];

    public int Count { get; private set; }

    public ref LogRow this[int index] => ref chunks[index >> ChunkBits][index & (ChunkRows - 1)];

    public void Add(in LogRow row)
    {
        if (Count == chunks.Count * ChunkRows)
        {
            chunks.Add(new LogRow[ChunkRows]);
        }

        this[Count++] = row;
    }

    /// <summary>The seconds from the row before to this one; 0 where there is no such pair.</summary>
    internal double IntervalBefore(int index) =>
        index > 0 && index < Count ? this[index].Time - this[index - 1].Time : 0;

    internal void Truncate(int count) => Count = count;

    internal IEnumerable<T> Select<T>(Func<LogRow, T> value) =>
        Enumerable.Range(0, Count).Select(index => value(this[index]));
}
