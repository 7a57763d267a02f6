using TestBench.Core;
using TestBench.Core.Files;
using TestBench.Lab.Rigs;
using TestBench.Lab.Runs;
using TestBench.Station.Runs;

namespace TestBench.Station.Api;

/// <summary>The body of a request to check or to start a run.</summary>
internal sealed record StartRequest(string Rig, string Pack, string Procedure)
{
    private const double UsualSpeed = 60;
    private const double HighestSpeed = 1_000_000;

    public string? Standard { get; init; }

    public string? Serial { get; init; }

    public string? Operator { get; init; }

    public string? DecisionRule { get; init; }

    public double? Speed { get; init; }

    public IReadOnlyList<string?> Faults { get; init; } = [];

    public bool SimulatedOperator { get; init; }

    /// <summary>A training bench always has a speed, or a pause would fill the disk.</summary>
    public static double? SpeedOn(bool isTraining, double? speed) => speed switch
    {
        null => isTraining ? UsualSpeed : null,
        >= 1 and <= HighestSpeed when isTraining => speed,
        _ => throw Refusal.Invalid("speed", Words.Say(
            $"Only a training bench has a speed, from 1 to {HighestSpeed}.",
            $"Hanya bangku latihan yang punya kecepatan, dari 1 sampai {HighestSpeed}.")),
    };

    public RunRequest ToRunRequest(Shelf shelf, string outFolder) => new(
        shelf.Require(FileKind.Procedure, Procedure, "procedure"), shelf.Require(FileKind.Pack, Pack, "pack"),
        shelf.RequireRig(Rig))
    {
        Standard = Standard is null ? null : shelf.Require(FileKind.Standard, Standard, "standard"),
        OutFolder = outFolder,
        Faults = [.. Faults.Select(fault => shelf.Require(FileKind.Fault, fault, "faults"))],
        Speed = SpeedOn(Rig == SimulatedRigs.InProcess, Speed),
        DecisionRule = DecisionRule switch
        {
            null or "simple-acceptance" => Records.Runs.DecisionRule.SimpleAcceptance,
            "guard-band" => Records.Runs.DecisionRule.GuardBand,
            _ => throw Refusal.Invalid("decision_rule", new("Write simple-acceptance or guard-band.")),
        },
    };
}
