using TestBench.Core;
using TestBench.Lab.Rigs;

namespace TestBench.Station.Runs;

/// <summary>What the station knows of a run before its rig is connected.</summary>
/// <param name="Language">Of its report.</param>
internal sealed record Order(string Rig, string Serial, Language Language)
{
    /// <summary>The run that is resumed.</summary>
    public string? Resumes { get; init; }

    /// <summary>On a training bench, the simulator answers the prompts.</summary>
    public bool HasSimulatedOperator { get; init; }

    public bool IsTraining => SimulatedRigs.Has(Rig);
}
