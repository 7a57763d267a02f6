using TestBench.Core.Channels;
using TestBench.Core.Roles;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Terms;

namespace TestBench.Procedures.Tracking;

/// <summary>
/// Follows one test through its rows and events. The engine feeds it as the test runs; the verdict and a resume feed it
/// from the record, and so come to the same state.
/// </summary>
public sealed class Tracker
{
    private readonly Scan scan;
    private readonly CheckBoard checks;
    private readonly CurrentHistory history = new();
    private readonly List<Step> running = [];
    private readonly List<(Step Step, TimeSpan Time)> trips = [];
    private (Step Step, int Slot, Watcher Watcher)[] watchers = [];
    private CheckMonitor[] monitors = [];
    private TimeSpan countedTo;
    private TimeSpan active;

    public Tracker(TestPlan plan, CheckOptions options)
    {
        Plan = plan;
        scan = new Scan(plan.Slots, plan.Steps.Count);
        checks = new CheckBoard(plan, options);
    }

    public TestPlan Plan { get; }

    public IReadOnlyList<FollowedCheck> Checks => checks.All;

    /// <summary>The steps and groups under way, in the order of their start.</summary>
    public IReadOnlyList<Step> Running => running;

    /// <summary>The moments at which the pack broke the current.</summary>
    public IReadOnlyList<(Step Step, TimeSpan Time)> Trips => trips;

    /// <summary>Rows are left out until <see cref="Resume"/>.</summary>
    public bool IsPaused { get; private set; }

    public StepState this[Step step] => scan.Steps[step.Index];

    public double Value(Term term) => term.Value(scan);

    public double Value(Measure measure) => scan.Slots[measure.Slot];

    /// <summary>Seconds that a step has run, without gaps and without its wait for a person.</summary>
    public double Elapsed(Step step) => scan.Now - this[step].AtStart.Time;

    /// <summary>The monitors of a step's checks that end it once they are broken.</summary>
    public IReadOnlyList<CheckMonitor> EndingChecks(Step step) =>
        [.. checks.Of(step).Where(one => one.Check.EndsAs is not null).Select(one => one.Lenient)];

    /// <param name="row">Kept, and read by terms, until the next call.</param>
    public void Follow(TimeSpan time, float[] row)
    {
        scan.Row = row;
        if (IsPaused || running.Count == 0)
        {
            return;
        }

        scan.Interval = (time - countedTo).Ticks * 1e-7;
        active += time - countedTo;
        (scan.Now, scan.Time, countedTo) = (active.Ticks * 1e-7, time, time);
        scan.Flow = (Flow)row[(int)Channel.Flow];
        if (history.Follow(scan) is { } stoppedAt && running.Find(IsSource) is { } source)
        {
            NoteTrip(source, stoppedAt);
        }

        var slots = scan.Slots;
        foreach (var (_, slot, watcher) in watchers)
        {
            slots[slot] = watcher.Next(scan);
        }

        foreach (var monitor in monitors)
        {
            monitor.Follow(scan);
        }
    }

    public void Start(Step step, TimeSpan time)
    {
        var state = this[step];
        (state.Status, state.Start, state.AtStart) = (StepStatus.Running, time, scan.Totals);
        countedTo = running.Count == 0 ? time : countedTo;
        running.Add(step);
        Enter(step, 1);
        if (IsSource(step))
        {
            history.StartSource();
        }

        watchers = [.. watchers, .. WatchesOf(step).Select(watched => (step, watched.Slot, watched.Watch.Start()))];
        monitors = [.. monitors, .. MonitorsOf(step).Where(monitor => monitor.Check.IsThroughout)];
    }

    /// <summary>Takes the seconds for which a step waited for a person or an instrument off its time.</summary>
    public void Discount(Step step, double waited) =>
        this[step].AtStart = this[step].AtStart with { Time = this[step].AtStart.Time + waited };

    public void Answer(Step step, string question, double value)
    {
        if (step.Action is AskAction ask && ask.Slots.TryGetValue(question, out var slot))
        {
            scan.Slots[slot] = value;
        }
    }

    public void Capture(Step step, Waveform waveform)
    {
        var state = this[step];
        var figures = ShortCircuitFigures.Of(waveform, (step.Action as ShortAction)?.Length ?? 0);
        state.Note(Fact.SampleInterval, waveform.Interval);
        state.Note(Fact.PeakCurrent, figures.PeakCurrent);
        state.Note(Fact.ShutOffTime, figures.ShutOffTime);
        state.Note(Fact.JouleIntegral, figures.JouleIntegral);
        state.Note(Fact.LoopResistance, figures.LoopResistance);
    }

    /// <param name="wasCut">It ended before it had done its work, so what it requires at its end is not judged.</param>
    public void End(Step step, TimeSpan time, string ending, bool wasCut)
    {
        var state = this[step];
        (state.Status, state.End, state.AtEnd) = (StepStatus.Ended, time, scan.Totals);
        (state.Ending, state.WasCut) = (ending, wasCut);
        NoteEnd(step, state);
        foreach (var measure in wasCut ? [] : step.Measures)
        {
            scan.Slots[measure.Slot] = measure.Value.Term.Value(scan);
        }

        foreach (var monitor in wasCut ? [] : MonitorsOf(step))
        {
            if (monitor.Check.IsThroughout)
            {
                monitor.Complete(scan);
            }
            else if (!monitor.IsComplete)
            {
                monitor.Decide(scan, time);
            }
        }

        Leave(step);
    }

    public void Pause() => IsPaused = true;

    /// <summary>Goes on after a gap. Breaches that were proven before it stand, whatever is repeated.</summary>
    /// <param name="repeated">The step or group that starts again, if one does.</param>
    public void Resume(TimeSpan time, Step? repeated)
    {
        (IsPaused, countedTo, scan.ChangedAt) = (false, time, scan.Now);
        foreach (var step in repeated?.AndDescendants() ?? [])
        {
            Reset(step);
            this[step].WasRepeated = step == repeated;
        }

        Array.ForEach(watchers, one => one.Watcher.ForgetWindow());
    }

    private static bool IsSource(Step step) => step.Action is PowerAction or ShortAction;

    private IEnumerable<CheckMonitor> MonitorsOf(Step step) => checks.Of(step).SelectMany(one => one.Monitors);

    // A watch is made after those that it reads, so the order of the slots is an order in which they can be worked out.
    private IEnumerable<Watched> WatchesOf(Step step) => step.Until.Select(end => end.Condition)
        .Concat(step.Measures.Select(measure => measure.Value.Term))
        .Concat(checks.Of(step).SelectMany(one => new[] { one.Check.Test, one.Check.Applies ?? one.Check.Test }))
        .SelectMany(term => term.WithAllParts())
        .OfType<Watched>()
        .Where(watched => watched.Step == step)
        .DistinctBy(watched => watched.Slot)
        .OrderBy(watched => watched.Slot);

    private void Enter(Step step, int change)
    {
        checks.Waive(step, change);
        scan.SettlingSteps += step.Action is ChamberAction { IsRamp: false } ? change : 0;
    }

    private void Leave(Step step)
    {
        if (running.Remove(step))
        {
            Enter(step, -1);
            watchers = Array.FindAll(watchers, one => one.Step != step);
            monitors = Array.FindAll(monitors, monitor => monitor.Check.Step != step);
        }
    }

    private void Reset(Step step)
    {
        Leave(step);
        this[step].Status = StepStatus.Pending;
        this[step].Forget();
        var slots = WatchesOf(step).Select(one => one.Slot)
            .Concat(step.Measures.Select(one => one.Slot))
            .Concat((step.Action as AskAction)?.Slots.Values ?? []);
        foreach (var slot in slots)
        {
            scan.Slots[slot] = double.NaN;
        }

        foreach (var monitor in MonitorsOf(step))
        {
            monitor.IsComplete = false;
        }
    }

    private void NoteTrip(Step step, TimeSpan time)
    {
        trips.Add((step, time));
        this[step].Note(Fact.TripVoltage, history.Flowing.Voltage);
        this[step].Note(Fact.TripCurrent, Math.Abs(history.Flowing.Current));
        this[step].Note(Fact.TripTemperature, history.Flowing.Temperature);
    }

    private void NoteEnd(Step step, StepState state)
    {
        state.Note(Fact.Ended, step.EndingCodes.GetValueOrDefault(state.Ending ?? "", -1));
        state.Note(Fact.EndVoltage, step.Action is PowerAction ? history.Flowing.Voltage : scan[Channel.Voltage]);
        state.Note(Fact.Pulses, scan[Channel.ShakerPulses]);
        if (state.WasRepeated && step is { Action: PowerAction, Duration: null })
        {
            // Its second try began part of the way to its end, so its totals would be those of a part.
            Array.ForEach([Fact.Duration, Fact.Charge, Fact.Energy], fact => state.Note(fact, double.NaN));
        }
    }
}
