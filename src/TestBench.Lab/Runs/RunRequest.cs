using TestBench.Records.Runs;

namespace TestBench.Lab.Runs;

/// <summary>What to run, on what and with what. Files are given by name or path.</summary>
/// <param name="Subject">A procedure or a campaign.</param>
/// <param name="Rig">Null only to check or draw a plan.</param>
public sealed record RunRequest(string Subject, string Pack, string? Rig)
{
    /// <summary>By default that of the pack's vehicle class.</summary>
    public string? Standard { get; init; }

    public string? Serial { get; init; }

    public string? Operator { get; init; }

    /// <summary>From the working folder.</summary>
    public string OutFolder { get; init; } = "reports";

    public IReadOnlyDictionary<string, string> Settings { get; init; } = new Dictionary<string, string>();

    /// <summary>For the simulator to inject.</summary>
    public IReadOnlyList<string> Faults { get; init; } = [];

    public DecisionRule DecisionRule { get; init; }

    /// <summary>Simulated seconds for each real one; null for as fast as can be.</summary>
    public double? Speed { get; init; }

    internal int Seed { get; init; } = 1;
}
