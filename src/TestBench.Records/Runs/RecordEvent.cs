using TestBench.Core;

namespace TestBench.Records.Runs;

/// <summary>What can happen in a run. Records store the names.</summary>
public enum EventKind
{
    RunStarted,
    RunEnded,
    TestStarted,
    TestEnded,
    StepStarted,

    /// <summary>The step's instrument is on, or its person has confirmed; its time counts from here.</summary>
    StepReady,
    StepEnded,
    Commanded,
    Asked,
    Answered,
    Captured,

    /// <summary>The pack broke the current, or the BMS's contactor or alarms changed.</summary>
    Pack,

    /// <summary>An instrument or the BMS link failed or came back.</summary>
    Instrument,
    LimitCrossed,
    SafeState,
    Paused,

    /// <summary>The run goes on after a gap.</summary>
    Resumed,
}

/// <param name="Time">Run time: monotonic, from the start of the run, gaps included.</param>
/// <param name="Text">For a person. Verdicts use only the other fields.</param>
public sealed record RecordEvent(TimeSpan Time, EventKind Kind, LocalText Text)
{
    /// <summary>How many rows of samples came before it. Set by the writer.</summary>
    public long Row { get; init; }

    /// <summary>The position of its test in the run, from 0; -1 outside any test.</summary>
    public int Test { get; init; } = -1;

    /// <summary>The path of its step, such as "cycle/discharge".</summary>
    public string? Step { get; init; }

    public IReadOnlyDictionary<string, string> Data { get; init; } =
        System.Collections.ObjectModel.ReadOnlyDictionary<string, string>.Empty;
}
