using TestBench.Core;
using TestBench.Core.Channels;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Terms;
using TestBench.Procedures.Tracking;
using static TestBench.Core.Words;

namespace TestBench.Engine.Activities;

/// <summary>One step under way. By itself it does nothing but wait for the step's ends, as a rest does.</summary>
internal class Activity
{
    private const double Instant = 1e-4;

    private readonly long begunAtScan;
    private readonly IReadOnlyList<CheckMonitor> endingChecks;
    private readonly double? duration;
    private readonly double? timeout;
    private double waited;
    private double lastElapsed;

    protected Activity(Step step, Stage stage)
    {
        (Step, Stage) = (step, stage);
        begunAtScan = stage.Scanner.Count;
        endingChecks = stage.Tracker.EndingChecks(step);
        (duration, timeout) = (Setting(step.Duration), Setting(step.Timeout));
        lastElapsed = stage.Tracker.Elapsed(step);
    }

    /// <summary>A person, or an instrument that is starting, is awaited; the step's time stands still.</summary>
    public virtual bool IsWaiting => false;

    /// <summary>Seconds until the next scan, which comes early if the step's time is up before then.</summary>
    public double NextScan => duration - Elapsed is { } left and > Instant ? Math.Min(left, Step.Scan) : Step.Scan;

    protected Step Step { get; }

    protected Stage Stage { get; }

    protected double Elapsed => Stage.Tracker.Elapsed(Step) - waited;

    /// <summary>Seconds by which the step's own time has been passed; below zero or null before that.</summary>
    protected double? Overtime => Elapsed + Instant - duration;

    /// <summary>The row shows the bench as it has been since this step began.</summary>
    protected bool HasScanned => Stage.Scanner.Count > begunAtScan;

    protected bool HasEnds => duration is not null || Step.Until.Count > 0;

    /// <summary>An ending that was settled as the step began.</summary>
    protected StepEnd? Refusal { get; set; }

    public static Activity Begin(Step step, Stage stage) => step.Action switch
    {
        IdleAction => new Activity(step, stage),
        PowerAction power => new PowerActivity(step, stage, power),
        ShortAction circuit => new ShortActivity(step, stage, circuit),
        ChamberAction or ClimateTableAction => new ChamberActivity(step, stage),
        ShakeAction shake => new ShakeActivity(step, stage, shake),
        AskAction ask => new AskActivity(step, stage, ask),
        AuxiliaryAction supply => new AuxiliaryActivity(step, stage, supply),
        _ => new InstantActivity(step, stage),
    };

    /// <returns>How the step ends, if it ends at this scan.</returns>
    public StepEnd? Poll()
    {
        if (Refusal is not null)
        {
            return Refusal;
        }

        var elapsed = Stage.Tracker.Elapsed(Step);
        if (IsWaiting)
        {
            waited += elapsed - lastElapsed;
        }
        else if (waited > 0)
        {
            Stage.Journal.Ready(Stage.Tracker, Step, waited);
            (elapsed, waited) = (elapsed - waited, 0);
        }

        lastElapsed = elapsed;
        return Proceed();
    }

    /// <summary>Stops what it has the bench do.</summary>
    public virtual void Release()
    {
    }

    protected virtual StepEnd? Proceed() => OwnEnd() ?? TimeUp() ?? TimedOut();

    /// <param name="unusual">A state of the current in which only the conditions that name it count.</param>
    protected StepEnd? OwnEnd(Flow? unusual = null)
    {
        for (var index = 0; index < endingChecks.Count; index++)
        {
            if (endingChecks[index] is { IsBroken: true, Check.EndsAs: { } name })
            {
                return new StepEnd(name);
            }
        }

        for (var index = 0; HasScanned && index < Step.Until.Count; index++)
        {
            var end = Step.Until[index];
            if ((unusual is not { } flow || end.Flows.Contains(flow)) && Stage.Tracker.Value(end.Condition) == 1)
            {
                return new StepEnd(end.Name);
            }
        }

        return null;
    }

    protected StepEnd? TimeUp() => Overtime >= 0 ? new StepEnd(Endings.Elapsed) : null;

    protected StepEnd? TimedOut()
    {
        if (timeout is not { } seconds || Elapsed + Instant < seconds)
        {
            return null;
        }

        var time = TimeSpan.FromSeconds(seconds);
        return StepEnd.Cut(Endings.Timeout, Say($"It had not ended after {time}.", $"Belum selesai setelah {time}."));
    }

    /// <summary>Works out a setting, and refuses the step if it is not known.</summary>
    protected double? Setting(Term? term)
    {
        var value = term is null ? (double?)null : Stage.Tracker.Value(term);
        if (value is { } number && !double.IsFinite(number))
        {
            Refusal = StepEnd.Cut(Endings.Unknown, new LocalText(
                "A value that it needs could not be worked out.", "Nilai yang diperlukan tidak dapat dihitung."));
        }

        return value;
    }

    protected static StepEnd Failed(string instrument, string? why) => StepEnd.Cut(
        Endings.InstrumentFailed,
        why is null
            ? Say($"The rig has no working {instrument}.", $"Rig tidak memiliki {instrument} yang berfungsi.")
            : Say(
                $"The {instrument} did not take its command: {why}",
                $"Instrumen {instrument} tidak menerima perintah: {why}"));

    /// <summary>
    /// A refusal by an instrument that still answers. One that does not is lost, and the run waits for it.
    /// </summary>
    protected static StepEnd? RefusalOf(Lines.Line? line) =>
        line is { Refusal: { } why, IsSettled: true, UnansweredSince: null } ? Failed(line.Name, why) : null;
}
