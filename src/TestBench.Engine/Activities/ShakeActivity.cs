using TestBench.Core.Roles;
using TestBench.Engine.Outputs;
using TestBench.Procedures.Plans;
using TestBench.Records.Runs;
using static TestBench.Core.Words;

namespace TestBench.Engine.Activities;

internal sealed class ShakeActivity : Activity
{
    /// <summary>
    /// A controller counts its own time from its own start, so it may finish this share before the step.
    /// </summary>
    private const double EarlyShare = 0.005;

    private readonly Shaker? shaker;
    private readonly ShakerProgram program;

    public ShakeActivity(Step step, Stage stage, ShakeAction action)
        : base(step, stage)
    {
        (shaker, program) = (stage.Bench.Shaker, action.Program);
        Refusal ??= shaker is null ? Failed("shaker", null) : null;
        if (Refusal is null && shaker is not null)
        {
            shaker.Start(program, stage.Now);
            stage.Journal.Add(
                EventKind.Commanded, Say($"Shaker: {program.Describe()}.", $"Penggetar: {program.Describe()}."), step);
        }
    }

    public override bool IsWaiting => shaker?.State == OutputState.Pending;

    public override void Release()
    {
        if (shaker is { IsWanted: true })
        {
            shaker.ForceOff(Stage.Now);
        }
    }

    protected override StepEnd? Proceed()
    {
        if (shaker is null || !HasScanned || RefusalOf(shaker.Line) is not null)
        {
            return RefusalOf(shaker?.Line);
        }

        return shaker.State switch
        {
            OutputState.Pending => null,
            OutputState.On => base.Proceed(),
            OutputState.Finished when program is ShockProgram || Overtime >= -EarlyShare * Elapsed =>
                new StepEnd(Endings.Done),
            _ => Stopped(shaker),
        };
    }

    private StepEnd Stopped(Shaker stopped)
    {
        var (why, after) = (stopped.Line.Last.Fault is { } fault ? $" ({fault})" : "", TimeSpan.FromSeconds(Elapsed));
        return StepEnd.Cut(Endings.InstrumentStopped, Say(
            $"The {stopped.Name} stopped by itself after {after}{why}, before its programme was complete.",
            $"Instrumen {stopped.Name} berhenti sendiri setelah {after}{why}, sebelum programnya selesai."));
    }
}
