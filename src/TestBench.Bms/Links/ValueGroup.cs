using TestBench.Bms.Mapping;

namespace TestBench.Bms.Links;

/// <summary>Values that always arrive together, so that one time stamp serves them all. Times are in ticks.</summary>
internal class ValueGroup(MappedValue[] values)
{
    /// <summary>Stands for the moment at which the link opened.</summary>
    public const long Never = long.MinValue;

    private readonly long[] lastValid = [.. values.Select(_ => Never)];
    private long longestMissing = Never;

    public MappedValue[] Values { get; } = values;

    public double[] Present { get; } = [.. values.Select(_ => double.NaN)];

    public long ArrivedAt { get; set; } = Never;

    /// <summary>Whether it has arrived and is not yet stale.</summary>
    public bool IsFresh { get; set; }

    /// <summary>When the value that has been missing longest last arrived valid.</summary>
    public long ValidAt => Math.Min(ArrivedAt, longestMissing);

    /// <summary>Takes one new number for each value. The caller then sets <see cref="ArrivedAt"/>.</summary>
    public void Replace(ReadOnlySpan<double> numbers)
    {
        longestMissing = long.MaxValue;
        for (var i = 0; i < numbers.Length; i++)
        {
            if (double.IsNaN(numbers[i]))
            {
                lastValid[i] = double.IsNaN(Present[i]) ? lastValid[i] : ArrivedAt;
                longestMissing = Math.Min(longestMissing, lastValid[i]);
            }

            Present[i] = numbers[i];
        }
    }
}
