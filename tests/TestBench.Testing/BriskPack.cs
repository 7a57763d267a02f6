namespace TestBench.Testing;

/// <summary>
/// A reference pack that cycles in minutes, and waits to match, for runs in which every scan is costly.
/// </summary>
public static class BriskPack
{
    /// <summary>Parameters that every standard has.</summary>
    public static IReadOnlyDictionary<string, string> Settings { get; } = new Dictionary<string, string>
    {
        ["equilibrium.time"] = "30 s",
        ["equilibrium.within"] = "8 K",
        ["rest_time"] = "30 s",
        ["observation_time"] = "30 s",
        ["fault.recovery_current"] = "1C",
    };

    /// <param name="name">That of a reference pack.</param>
    public static string Text(string name) => File.ReadAllText(Repository.Path($"rigs/packs/{name}.yaml"))
        .Replace("  charge_current: C/2", "  charge_current: 4C", StringComparison.Ordinal)
        .Replace("  end_current: C/20", "  end_current: 1C", StringComparison.Ordinal)
        .Replace("  discharge_current: 1C", "  discharge_current: 4C", StringComparison.Ordinal)
        .Replace("max_charge_current: 1.5C", "max_charge_current: 4.5C", StringComparison.Ordinal)
        .Replace("max_discharge_current: 3C", "max_discharge_current: 4.5C", StringComparison.Ordinal);
}
