using TestBench.Core;
using TestBench.Core.Roles;
using TestBench.Engine;
using TestBench.Records.Runs;
using TestBench.Reports;

namespace TestBench.Lab.Runs;

/// <summary>What the command line or the station brings to a run.</summary>
public sealed record RunHost
{
    /// <summary>Made by the host, so that it can stop a run that is still starting.</summary>
    public required RunControl Control { get; init; }

    /// <summary>Is shown each prompt. A real rig needs one.</summary>
    public IOperator? Person { get; init; }

    /// <summary>The person answers on <c>sim</c> too, in place of the simulated operator.</summary>
    public bool AttendsSimulation { get; init; }

    /// <summary>Have <see cref="RunView"/> show how the checks stand.</summary>
    public bool FollowsChecks { get; init; }

    /// <summary>Write every message to and from the instruments into the log.</summary>
    public bool LogsDialogue { get; init; }

    /// <summary>Told each event, on the engine's thread. It must not block.</summary>
    public Action<RecordEvent>? OnEvent { get; init; }

    public bool WritesReport { get; init; } = true;

    public Language Language { get; init; }

    public ReportDetails? Details { get; init; }

    /// <summary>The calendar, for labels and the length of a gap.</summary>
    public TimeProvider Calendar { get; init; } = TimeProvider.System;

    /// <summary>Lets a test come between the engine and the bench.</summary>
    internal Func<EngineOptions, EngineOptions>? AdaptEngine { get; init; }

    /// <summary>Lets a test come between the engine and the record.</summary>
    internal Func<IRecordSink, IRecordSink>? AdaptRecord { get; init; }
}
