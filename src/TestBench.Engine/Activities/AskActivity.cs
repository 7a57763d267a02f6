using TestBench.Core.Roles;
using TestBench.Procedures.Plans;

namespace TestBench.Engine.Activities;

internal sealed class AskActivity : Activity
{
    private readonly Prompt prompt;

    public AskActivity(Step step, Stage stage, AskAction ask)
        : base(step, stage)
    {
        prompt = new Prompt(ask.Text, ask.Questions, ask.Task);
        stage.Options.Desk.Ask(prompt, step);
    }

    public override void Release() => prompt.Withdraw();

    // It ends at the scan after the answer, so that the row shows the pack as the operator left it.
    protected override StepEnd? Proceed() =>
        HasScanned && Stage.Options.Desk.WasRecorded(prompt) ? new StepEnd(Endings.Done) : TimedOut();
}
