namespace TestBench.Records.Logs.Segments;

/// <summary>The sizes of current that tell work from rest in one log, in amperes.</summary>
/// <param name="Working">Half of the charge moved at a current below this.</param>
/// <param name="Rest">Up to this is a sensor's noise or offset.</param>
/// <param name="IsGiven">The user chose <paramref name="Rest"/>.</param>
internal sealed record CurrentLevels(double Working, double Rest, bool IsGiven = false)
{
    private const int MostSamples = 200_000;

    /// <summary>No sensor's noise or offset is taken to be larger.</summary>
    public double Low => Working / 10;

    public static CurrentLevels Of(LogRows rows, double? given, LogNotes notes)
    {
        var stride = rows.Count / MostSamples + 1;
        var samples = Enumerable.Range(0, rows.Count / stride)
            .Select(index => Sample.Of(rows, index * stride))
            .OrderBy(sample => sample.Size)
            .ToList();
        var total = samples.Sum(sample => sample.Charge);
        var moved = 0.0;
        var working = total > 0
            ? samples.First(sample => (moved += sample.Charge) >= total / 2).Size
            : samples[^1].Size;
        if (given is { } chosen)
        {
            return new CurrentLevels(working, chosen, IsGiven: true);
        }

        // A cycler writes an exact zero at rest, so even a very small current in its log is real.
        var low = samples.TakeWhile(sample => sample.Size < working / 10).ToList();
        var hasZeros = low.Count(sample => sample.Size == 0) >= Math.Max(1, low.Count / 4);
        var floor = working * (hasZeros ? 0.001 : 0.005);
        var next = samples.Skip(low.Count).First().Size;
        var noise = Math.Max(Noise(low), hasZeros ? 0 : Offset(low, next, total));
        if (noise > floor && rows.Select(row => row.State).All(state => state is null))
        {
            notes.Warn(
                0,
                $"the current does not read zero at rest, so up to {LogNotes.Number(noise)} A counts as rest",
                "give --rest-current to choose another level");
        }

        return new CurrentLevels(working, Math.Max(floor, noise));
    }

    // Small readings whose sign keeps changing.
    private static double Noise(List<Sample> low)
    {
        var flips = low.Where(sample => sample.FlipsSign).ToList();
        return flips.Count >= Math.Max(3, low.Count / 10) ? Math.Min(2 * flips[^1].Size, low[^1].Size * 1.01) : 0;
    }

    // Small readings that stand well apart from all others and move next to no charge.
    private static double Offset(List<Sample> low, double next, double total) =>
        low.Count > 0 && next > 5 * low[^1].Size && low.Sum(sample => sample.Charge) < 0.03 * total
            ? 1.5 * low[^1].Size
            : 0;

    private readonly record struct Sample(double Size, double Charge, bool FlipsSign)
    {
        public static Sample Of(LogRows rows, int index)
        {
            var (current, before) = (rows[index].Current, rows[Math.Max(index - 1, 0)].Current);
            var size = Math.Abs(current);
            var seconds = Math.Min(rows.IntervalBefore(index), rows.IntervalBefore(index + 1));
            return new Sample(size, size * seconds, current * before < 0 && Math.Abs(before) < 5 * size);
        }
    }
}
