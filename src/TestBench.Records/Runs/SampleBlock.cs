namespace TestBench.Records.Runs;

/// <summary>Consecutive rows of a record, by column.</summary>
public sealed class SampleBlock
{
    private readonly long[] ticks;
    private readonly float[]?[] columns;
    private readonly int start;

    internal SampleBlock(long firstRow, int start, int count, long[] ticks, float[]?[] columns) =>
        (FirstRow, this.start, Count, this.ticks, this.columns) = (firstRow, start, count, ticks, columns);

    public long FirstRow { get; }

    public int Count { get; }

    /// <summary>The run time of each row, in the ticks of <see cref="TimeSpan"/>.</summary>
    public ReadOnlySpan<long> Ticks => ticks.AsSpan(start, Count);

    /// <param name="column">The place in the layout of a column that was asked for.</param>
    public ReadOnlySpan<float> Column(int column) =>
        (columns[column] ?? throw new ArgumentException("That column was not asked for.", nameof(column)))
        .AsSpan(start, Count);
}
