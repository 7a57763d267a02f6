using TestBench.Core.Quantities;

namespace TestBench.Core.Roles;

/// <summary>The person at the bench: a terminal, the station's page, or the simulator.</summary>
public interface IOperator
{
    /// <summary>Shows a prompt and returns at once. The asker polls the prompt for its answer.</summary>
    void Ask(Prompt prompt);
}

public enum QuestionKind
{
    YesNo,
    Number,
    Note,
    Photo,
}

/// <summary>What a prompt has the operator do to the pack, so that a simulated operator can do it too.</summary>
public enum OperatorTask
{
    None,
    UnplugPack,
    PlugInPack,
    DropPack,
    ResetBms,
    RestoreFuseOrBreaker,
    SwitchCoolingOff,
    SwitchCoolingOn,

    /// <summary>Discharge one cell until it is the declared balancing_spread, or 100 mV, below the others.</summary>
    UnbalanceCell,
}

public sealed record Question(string Id, QuestionKind Kind, LocalText Text)
{
    /// <summary>Of a number.</summary>
    public Dimension Dimension { get; init; }

    public bool IsOptional { get; init; }

    /// <summary>
    /// What a simulated operator answers for a sound pack: a number in SI units, or 1 and 0 for yes and no.
    /// </summary>
    public double? Rehearsal { get; init; }
}

/// <param name="Value">A number in SI units, or 1 and 0 for yes and no; NaN for a note or a photo.</param>
/// <param name="Text">A note, or a photo's file name.</param>
/// <param name="Photo">A PNG or JPEG.</param>
public sealed record Answer(string QuestionId, double Value, string? Text = null, byte[]? Photo = null);

public sealed record Reply(string By, IReadOnlyList<Answer> Answers);
