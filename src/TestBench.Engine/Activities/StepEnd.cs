using TestBench.Core;
using TestBench.Procedures.Plans;

namespace TestBench.Engine.Activities;

/// <summary>How a step ended.</summary>
internal sealed record StepEnd(string Name)
{
    /// <summary>Why it could not do its work, if it could not. The test then stops.</summary>
    public LocalText? Problem { get; init; }

    /// <summary>The step that had the problem, once the ending is passed on.</summary>
    public Step? Step { get; init; }

    /// <summary>It is stopped for a reason that another step, or the run, gives.</summary>
    public static StepEnd CutOff { get; } = Cut(Endings.Stopped, LocalText.Empty);

    public bool IsCut => Problem is not null;

    public static StepEnd Cut(string name, LocalText problem) => new(name) { Problem = problem };
}
