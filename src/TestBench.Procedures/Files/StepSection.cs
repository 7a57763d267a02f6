using System.ComponentModel;
using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Procedures.Plans;

namespace TestBench.Procedures.Files;

public sealed record StepSection : JudgedSection
{
    private static readonly string[] Timed =
    [
        nameof(Charge), nameof(Discharge), nameof(Rest), nameof(Wait), nameof(Chamber), nameof(Short), nameof(Vibrate),
    ];

    private static readonly string[] Bounded = [.. Timed, nameof(Sweep), nameof(Shock), nameof(Ask)];

    private static readonly string[] Kinds =
    [
        .. Bounded, nameof(Auxiliary), nameof(SetSoc), nameof(Stop), nameof(Use), nameof(Repeat), nameof(ForEach),
        nameof(If),
    ];

    private static readonly (string Key, string[] Kinds)[] Companions =
    [
        (nameof(With), [nameof(Use)]),
        (nameof(Then), [nameof(If)]),
        (nameof(Else), [nameof(If)]),
        (nameof(Steps), [nameof(Steps), nameof(Repeat), nameof(ForEach)]),
        (nameof(For), [.. Timed.Except([nameof(Rest)])]),
        (nameof(Until), [.. Timed, nameof(Repeat), nameof(ForEach)]),
        (nameof(Timeout), Bounded),
        (nameof(Expect), Bounded),
        (nameof(Alongside), Bounded),
    ];

    [Description("The name by which expressions refer to this step.")]
    public Scalar? Id { get; init; }

    [Description("What the step does, in words. {NAME} stands for a value.")]
    public LocalText? Title { get; init; }

    [Description("Charge at constant current up to a voltage, then at that voltage.")]
    public ChargeSection? Charge { get; init; }

    [Description("Discharge at constant current or power.")]
    public DischargeSection? Discharge { get; init; }

    [Description("Do nothing for this long.")]
    public Scalar? Rest { get; init; }

    [Description("Do nothing until this condition holds. Needs a timeout.")]
    public Scalar? Wait { get; init; }

    [Description("Set the chamber: a temperature, 'room', a ramp or a table. The setting holds until it is changed.")]
    public ChamberSection? Chamber { get; init; }

    [Description("Close the shorting switch, once the operator has confirmed it, and capture the current.")]
    public ShortSection? Short { get; init; }

    [Description("Random vibration.")]
    public VibrateSection? Vibrate { get; init; }

    [Description("Logarithmic sine sweeps.")]
    public SweepSection? Sweep { get; init; }

    [Description("Half-sine shocks.")]
    public ShockSection? Shock { get; init; }

    [Description("Have the operator do something, or answer questions.")]
    public AskSection? Ask { get; init; }

    [Description("Switch the BMS's auxiliary supply on or off.")]
    public bool? Auxiliary { get; init; }

    [Description("Start the bench's count of the state of charge from this value.")]
    public Scalar? SetSoc { get; init; }

    [Description("End the test here, for this reason.")]
    public StopSection? Stop { get; init; }

    [Description("Run the steps of another file.")]
    public Scalar? Use { get; init; }

    [Description("With 'use': values for its parameters.")]
    public IReadOnlyDictionary<string, DocumentNode> With { get; init; } = new Dictionary<string, DocumentNode>();

    [Description("Run 'steps' this many times; with 'until', at most this many.")]
    public Scalar? Repeat { get; init; }

    [Description("Run 'steps' for each item of a list: NAME: [A, B].")]
    public IReadOnlyDictionary<string, DocumentNode>? ForEach { get; init; }

    [Description("The steps of a group or a loop.")]
    public IReadOnlyList<StepSection>? Steps { get; init; }

    [Description("A condition that chooses between 'then' and 'else'.")]
    public Scalar? If { get; init; }

    [Description("The steps to run if the condition holds.")]
    public IReadOnlyList<StepSection> Then { get; init; } = [];

    [Description("The steps to run if it does not.")]
    public IReadOnlyList<StepSection> Else { get; init; } = [];

    [Description("Steps that run beside this one, and are cut off when it ends.")]
    public IReadOnlyList<StepSection> Alongside { get; init; } = [];

    [Description("End the step after this long.")]
    public Scalar? For { get; init; }

    [Description("A condition that ends the step or loop, or several as NAME: CONDITION.")]
    public DocumentNode? Until { get; init; }

    [Description("Give up after this long; the test is then INCONCLUSIVE.")]
    public Scalar? Timeout { get; init; }

    [Description("How long the step is likely to take. Only the estimate of a run's length uses it.")]
    public Scalar? Expect { get; init; }

    [Description("The time between scans, from 10 ms to 1 s; by default 1 s.")]
    public Scalar? Scan { get; init; }

    [Description("After a break in the run: start this step or group again (the default), or go on with it.")]
    public GapPolicy? OnGap { get; init; }

    /// <summary>The key that says what kind of step this is.</summary>
    internal string KindKey => Array.Find(Kinds, Has) ?? nameof(Steps);

    /// <summary>It was read without a mistake, so what it lacks was left out and not misspelt.</summary>
    internal bool IsSound { get; private set; }

    public override void Validate(DiagnosticList diagnostics)
    {
        var errors = diagnostics.ErrorsReported;
        var kinds = Kinds.Where(Has).ToList();
        var kind = KindKey;
        if (kinds.Count > 1)
        {
            diagnostics.Error(
                PlaceOf(kinds[1]),
                $"a step cannot be both '{KeyNames.Of(kinds[0])}' and '{KeyNames.Of(kinds[1])}'",
                "start a new step with '- '");
        }
        else if (kinds.Count == 0 && Steps is null)
        {
            var some = string.Join(", ", Kinds.Select(KeyNames.Of));
            diagnostics.Error(Place, "this step does nothing", $"give it one of: {some}, steps");
        }

        foreach (var (key, owners) in Companions.Where(one => Has(one.Key) && !one.Kinds.Contains(kind)))
        {
            diagnostics.Error(
                PlaceOf(key),
                $"'{KeyNames.Of(key)}' has no meaning for a '{KeyNames.Of(kind)}' step",
                $"remove it; it goes with {string.Join(", ", owners.Select(KeyNames.Of))}");
        }

        if (kind is nameof(Repeat) or nameof(ForEach) && Steps is null or [])
        {
            diagnostics.Error(Place, "this loop has no steps", "add 'steps:' with a list of them");
        }

        if (If is not null && Then.Count == 0)
        {
            diagnostics.Error(Place, "'if' has no 'then'", "add 'then:' with a list of steps");
        }

        IsSound = diagnostics.ErrorsReported == errors;
    }
}
