using TestBench.Procedures.Plans;
using static TestBench.Core.Words;

namespace TestBench.Engine.Activities;

/// <summary>
/// A step that takes no time: a decision, a stop, a new count of the charge, or a group with no steps.
/// </summary>
internal sealed class InstantActivity(Step step, Stage stage) : Activity(step, stage)
{
    protected override StepEnd? Proceed()
    {
        switch (Step.Action)
        {
            case DecideAction decide:
                return Stage.Tracker.Value(decide.Condition) switch
                {
                    1 => new StepEnd(Endings.Yes),
                    0 => new StepEnd(Endings.No),
                    _ => StepEnd.Cut(Endings.Unknown, Say(
                        $"It is not known whether {decide.Text}.", $"Tidak diketahui apakah {decide.Text}.")),
                };
            case StopAction stop:
                return Stage.Tracker.Value(stop.When) == 0
                    ? new StepEnd(Endings.Done)
                    : StepEnd.Cut(Endings.Stopped, stop.Reason);
            case SetSocAction count:
                // The step lasts until the next scan, so that the row which later steps read has the new count.
                Stage.Sampler.Soc = HasScanned ? Stage.Sampler.Soc : Setting(count.Soc) ?? double.NaN;
                return Refusal ?? (HasScanned ? new StepEnd(Endings.Done) : null);
            default:
                return new StepEnd(Endings.Done);
        }
    }
}
