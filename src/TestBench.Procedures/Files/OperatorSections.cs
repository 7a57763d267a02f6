using System.ComponentModel;
using TestBench.Core;
using TestBench.Core.Documents;
using TestBench.Core.Roles;

namespace TestBench.Procedures.Files;

public sealed record AskSection : Section
{
    [Shorthand, Description("The instruction. {NAME} stands for a value.")]
    public required LocalText Text { get; init; }

    [Description("What the instruction has the operator do to the pack, so that a simulated operator does it too.")]
    public OperatorTask Task { get; init; }

    [Description("Questions, by the name under which expressions find the answer.")]
    public IReadOnlyDictionary<string, QuestionSection> Questions { get; init; } =
        new Dictionary<string, QuestionSection>();
}

public sealed record QuestionSection : Section
{
    [Shorthand, Description("The question.")]
    public required LocalText Text { get; init; }

    [Description("The kind of answer; by default a number if there is a unit, and otherwise yes or no.")]
    public QuestionKind? Kind { get; init; }

    [Description("A unit of the number that is asked for, such as V or Ω. The operator may answer in any such unit.")]
    public Scalar? Unit { get; init; }

    [Description("It may be left unanswered.")]
    public bool Optional { get; init; }

    [Description("What a simulated operator answers for a sound pack.")]
    public Scalar? Rehearsal { get; init; }

    [Description("A condition that is settled before the run; if it does not hold, this is not asked.")]
    public Scalar? When { get; init; }
}

public sealed record StopSection : Section
{
    [Shorthand, Description("Why the test ends here.")]
    public required LocalText Reason { get; init; }

    [Description("Stop only if this holds, or is not known.")]
    public Scalar? When { get; init; }

    [Description("The pack is not safe to test further, so a campaign ends too.")]
    public bool Unsafe { get; init; }
}
