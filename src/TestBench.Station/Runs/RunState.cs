namespace TestBench.Station.Runs;

/// <summary>The API gives these names in lower case.</summary>
internal enum RunState
{
    Starting,
    Running,

    /// <summary>For a person to answer a prompt.</summary>
    Waiting,

    /// <summary>By a person, or by an instrument that does not answer.</summary>
    Paused,

    /// <summary>On its way to the safe state.</summary>
    Stopping,
    Judging,
    Ended,

    /// <summary>Another process is writing its record.</summary>
    Elsewhere,
}
