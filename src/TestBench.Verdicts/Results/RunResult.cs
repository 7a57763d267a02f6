using TestBench.Core;
using TestBench.Core.Packs;
using TestBench.Records.Runs;

namespace TestBench.Verdicts.Results;

/// <summary>In rising order of weight: several verdicts together are the greatest of them.</summary>
public enum Verdict
{
    Pass,
    Inconclusive,
    Fail,
}

public enum RunStatus
{
    Completed,

    /// <summary>Ended for good before its end, by a person, the supervisor or the emergency stop.</summary>
    Aborted,

    /// <summary>Stopped or still running; it can be resumed.</summary>
    Interrupted,
}

/// <summary>A test by name, whether or not it was run.</summary>
public sealed record TestName(string Procedure, LocalText Title, string? Clause);

/// <param name="Notice">What every report under this standard must say about it.</param>
/// <param name="Tests">Every test that belongs to it, in its order.</param>
public sealed record StandardSummary(string Name, LocalText Title, LocalText? Notice, IReadOnlyList<TestName> Tests);

/// <summary>The judgement of one record: all that a report says, apart from the samples and the events.</summary>
public sealed record RunResult
{
    public required Verdict Verdict { get; init; }

    public required RunStatus Status { get; init; }

    public required RunHeader Header { get; init; }

    /// <summary>Of the procedure or campaign.</summary>
    public required LocalText Title { get; init; }

    public required Pack Pack { get; init; }

    public required StandardSummary Standard { get; init; }

    /// <summary>
    /// Every test that was planned. One that was never reached has <see cref="TestResult.WasRun"/> false.
    /// </summary>
    public required IReadOnlyList<TestResult> Tests { get; init; }

    /// <summary>Those of the run and of all its tests, each once.</summary>
    public required IReadOnlyList<LocalText> Deviations { get; init; }

    /// <summary>The last link of the record's hash chain, in hex.</summary>
    public required string Digest { get; init; }

    /// <summary>False when the run ended without every output being read back as off.</summary>
    public required bool SafeStateConfirmed { get; init; }
}
