using TestBench.Engine.Outputs;
using TestBench.Procedures.Plans;

namespace TestBench.Engine.Activities;

internal sealed class AuxiliaryActivity : Activity
{
    private readonly Relay? supply;

    public AuxiliaryActivity(Step step, Stage stage, AuxiliaryAction action)
        : base(step, stage)
    {
        supply = stage.Bench.Auxiliary;
        supply?.Set(action.IsOn, stage.Now);
    }

    protected override StepEnd? Proceed() =>
        supply is null ? Failed("auxiliary supply", null)
        : supply.HasFollowed && HasScanned ? new StepEnd(Endings.Done)
        : RefusalOf(supply.Line)
            ?? (Stage.Now - supply.SetAt > 2 * Stage.Options.StaleAfter ? Failed(supply.Name, null) : null);
}
