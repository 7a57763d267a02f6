using TestBench.Core;
using TestBench.Core.Roles;

namespace TestBench.Records.Runs;

/// <summary>How a result near its limit is decided.</summary>
public enum DecisionRule
{
    SimpleAcceptance,

    /// <summary>A result closer to its limit than the rig's uncertainty is INCONCLUSIVE.</summary>
    GuardBand,
}

public static class DecisionRuleExtensions
{
    /// <summary>The uncertainties by which criteria are guarded on a rig; null if they are not.</summary>
    public static RigUncertainty? BandOn(this DecisionRule rule, RigFacts? rig) =>
        rule == DecisionRule.GuardBand ? rig?.Uncertainty : null;
}

/// <summary>
/// What was asked for and with what, fixed when a run starts. Files are named as the user named them.
/// </summary>
public sealed record RunHeader
{
    /// <summary>Unique, and short enough to be a report number.</summary>
    public required string RunId { get; init; }

    /// <summary>The procedure or campaign.</summary>
    public required string Subject { get; init; }

    public required string Pack { get; init; }

    public required string Rig { get; init; }

    public required string Standard { get; init; }

    public required string Serial { get; init; }

    public string? Operator { get; init; }

    /// <summary>The calendar time of run time zero.</summary>
    public required DateTimeOffset StartedUtc { get; init; }

    public required string ToolVersion { get; init; }

    public required RigFacts RigFacts { get; init; }

    /// <summary>Gives the record's columns, through <see cref="Core.Channels.ChannelLayout"/>.</summary>
    public required BmsLayout Bms { get; init; }

    public DecisionRule DecisionRule { get; init; }

    public IReadOnlyDictionary<string, string> Settings { get; init; } = new Dictionary<string, string>();

    public IReadOnlyList<string> Faults { get; init; } = [];

    /// <summary>Deviations that come from the bench rather than the files, such as an overdue calibration.</summary>
    public IReadOnlyList<LocalText> Deviations { get; init; } = [];
}
