using TestBench.Core;

namespace TestBench.Engine;

public enum RunEnding
{
    Completed,
    Aborted,
    Interrupted,
}

/// <summary>How a run ended. Its verdict comes from the record.</summary>
public sealed record RunOutcome(RunEnding Ending, LocalText Why)
{
    /// <summary>The outputs that were not read back as off.</summary>
    public IReadOnlyList<string> MayBeLive { get; init; } = [];

    /// <summary>Those outputs in words; null if there are none.</summary>
    public LocalText? Danger => string.Join("; ", MayBeLive) is not "" and var live
        ? Words.Say($"NOT confirmed off: {live}.", $"TIDAK terkonfirmasi mati: {live}.")
        : null;

    /// <summary>A fault of the program itself, if one ended the run.</summary>
    public Exception? Fault { get; init; }
}
