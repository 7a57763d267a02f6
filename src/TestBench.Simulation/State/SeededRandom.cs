namespace TestBench.Simulation.State;

/// <summary>SplitMix64: the same on every runtime, and its whole state fits in a snapshot.</summary>
internal sealed class SeededRandom
{
    private ulong state;

    /// <param name="purpose">
    /// Each purpose has its own sequence, so that one fault does not change another's draws.
    /// </param>
    public SeededRandom(int seed, string purpose) =>
        state = purpose.Aggregate((ulong)seed, (hash, letter) => (hash ^ letter) * 0x100000001B3);

    /// <summary>From 0 up to 1.</summary>
    public double Next()
    {
        var bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return ((bits ^ (bits >> 31)) >> 11) / (double)(1UL << 53);
    }

    /// <summary>
    /// Evenly spaced values in a random order, so that their mean and width are the same for every seed.
    /// </summary>
    public double[] Spread(int count, double mean, double width) =>
    [
        .. Enumerable.Range(0, count)
            .Select(i => count == 1 ? mean : mean + width * ((double)i / (count - 1) - 0.5))
            .OrderBy(_ => Next()),
    ];

    public void Exchange(StateArchive archive) => state = archive.Value(state);
}
