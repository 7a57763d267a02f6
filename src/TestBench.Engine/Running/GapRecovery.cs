using TestBench.Core;
using TestBench.Core.Channels;
using TestBench.Core.Roles;
using TestBench.Engine.Activities;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Tracking;
using TestBench.Records.Runs;
using static TestBench.Core.Words;

namespace TestBench.Engine.Running;

/// <summary>
/// Waits out a gap with the sources off, puts the bench back as it was, and decides what must be repeated.
/// </summary>
/// <param name="before">The last row before the gap.</param>
internal sealed class GapRecovery(Stage stage, Watchman watchman, float[] before)
{
    /// <summary>Kelvin within which temperatures count as unchanged.</summary>
    private const double Closeness = 2;

    private static readonly TimeSpan LongestRestore = TimeSpan.FromHours(2);

    private readonly Tracker tracker = stage.Tracker;

    /// <summary>The step that was under way, rather than any that ran beside it.</summary>
    private readonly Step? action = stage.Tracker.Running.FirstOrDefault(step => step.Action is not null);

    private readonly TimeSpan heldSince = stage.Now;
    private bool hasWarned;

    private bool WasAtRoom => double.IsNaN(Before(Channel.SetTemperature));

    private bool IsHeld => watchman.Loss is not null || stage.Options.Control.IsPaused;

    /// <returns>How the run must end, or null once the steps may go on.</returns>
    public RunOutcome? Run(LocalText? cause)
    {
        if (WaitWhile(() => IsHeld, cause) is { } stop)
        {
            return stop;
        }

        var repeated = Repeated();
        Restore(repeated);
        var restoring = new LocalText("The chamber returns to its setting.", "Ruang uji kembali ke setelannya.");
        var deadline = stage.Now + LongestRestore;
        if (WaitWhile(() => IsHeld || (!IsRestored() && stage.Now < deadline), restoring) is { } stopped)
        {
            return stopped;
        }

        tracker.Resume(stage.Journal.Time, repeated);
        stage.Supervisor.Widen(tracker.Running);
        var text = repeated is not null
            ? Say($"\"{repeated.Title}\" starts again.", $"\"{repeated.Title}\" diulang dari awal.")
            : Say(
                $"\"{(action ?? tracker.Plan.Root).Title}\" goes on; the gap does not count as its time.",
                $"\"{(action ?? tracker.Plan.Root).Title}\" dilanjutkan; jeda tidak dihitung sebagai waktunya.");
        stage.Journal.Add(
            EventKind.Resumed, text, action, repeated is null ? [] : [(EventData.Repeated, repeated.Path)]);
        return null;
    }

    private static ChamberSetting SettingOf(double temperature, double? humidity) =>
        new(temperature, humidity)
        {
            Instruction = ChamberActivity.Describe([new ClimatePoint(0, temperature, humidity)]),
        };

    private double Before(Channel channel) => before.Length == 0 ? double.NaN : before[(int)channel];

    private RunOutcome? WaitWhile(Func<bool> holds, LocalText? why)
    {
        TimeSpan? lostSince = null;
        do
        {
            stage.Scanner.Wait(1);
            if (watchman.Scan(tracker) is { } stop)
            {
                return stop;
            }

            watchman.Report(tracker, action, watchman.Loss ?? why);
            WarnOfLiveOutputs();
            var loss = watchman.Loss ?? (stage.HeatsBlind ? FlowWording.NoReading(stage.Sampler) : null);
            lostSince = loss is null ? null : lostSince ?? stage.Now;
            if (loss is not null && stage.Now - lostSince > stage.Options.LongestLoss)
            {
                return new RunOutcome(RunEnding.Interrupted, loss);
            }
        }
        while (holds());
        return null;
    }

    // A person takes a run that stands still for one that is safe to touch.
    private void WarnOfLiveOutputs()
    {
        if (!hasWarned && stage.Now - heldSince > stage.Options.StaleAfter && stage.Bench.NotAtRest is [_, ..] live)
        {
            hasWarned = true;
            var names = string.Join(", ", live);
            stage.Journal.Add(EventKind.Instrument, Say(
                $"DANGER: the run stands still, but these are not read back as off and may be LIVE: {names}.",
                $"BAHAYA: sesi uji terhenti, tetapi ini belum terbaca mati dan mungkin masih AKTIF: {names}."));
        }
    }

    private Step? Repeated()
    {
        if (tracker.Running.FirstOrDefault(step => step.OnGap == GapPolicy.Repeat) is { } declared)
        {
            return action is not null && declared.AndAncestors().Contains(action) ? action : declared;
        }

        var isHarmless = action?.AndAncestors().Any(step => step.OnGap == GapPolicy.Continue) == true
            && action.Action is not (ShortAction or ShakeAction { Program: ShockProgram })
            && (WasAtRoom || (IsUnchanged(Channel.Ambient) && IsUnchanged(Channel.Temperature)));
        return isHarmless ? null : action;
    }

    private bool IsUnchanged(Channel channel) => Math.Abs(stage.Sampler[channel] - Before(channel)) <= Closeness;

    private void Restore(Step? repeated)
    {
        if (SettingAtStartOf(repeated) is { } setting)
        {
            stage.Bench.Climate?.Set(setting, stage.Now);
        }
        else if (WasAtRoom)
        {
            stage.ReturnToRoom();
        }
        else
        {
            // In words, since the driver of a chamber that a person runs may be new, and not know that it was set.
            stage.Bench.Climate?.SetRoom(SettingOf(stage.RoomTemperature, null), stage.Now);
        }

        var wasOn = Before(Channel.AuxiliaryOn) != 0 || Changes<AuxiliaryAction>(repeated);
        if (stage.Bench.Auxiliary is { } supply && supply.IsWanted != wasOn)
        {
            supply.Set(wasOn, stage.Now);
        }
    }

    private bool Changes<T>(Step? repeated) =>
        repeated?.AndDescendants().Any(step => step.Action is T && tracker[step].Status != StepStatus.Pending) == true;

    /// <returns>Null for room temperature.</returns>
    private ChamberSetting? SettingAtStartOf(Step? repeated)
    {
        if (repeated is null || !(Changes<ChamberAction>(repeated) || Changes<ClimateTableAction>(repeated)))
        {
            var (temperature, humidity) = (Before(Channel.SetTemperature), Before(Channel.SetHumidity));
            return double.IsNaN(temperature) ? null : SettingOf(temperature, double.IsNaN(humidity) ? null : humidity);
        }

        var earlier = tracker.Plan.Steps.Take(repeated.Index)
            .LastOrDefault(step =>
                step.Action is ChamberAction or ClimateTableAction && tracker[step].Status == StepStatus.Ended);
        return earlier?.Action switch
        {
            ClimateTableAction { Points: [.., var last] } => SettingOf(last.Temperature, last.Humidity),
            ChamberAction { Temperature: { } temperature } set
                when tracker.Value(temperature) is var value and not double.NaN =>
                SettingOf(value, set.Humidity is null ? null : tracker.Value(set.Humidity)),
            _ => null,
        };
    }

    private bool IsRestored()
    {
        var (sampler, climate) = (stage.Sampler, stage.Bench.Climate);
        var target = climate?.Setting?.Temperature;

        // From a chamber's setting back to the room, the air is awaited as it is on the way to a setting.
        target ??= WasAtRoom ? null : stage.RoomTemperature;
        return climate is not { IsPending: true }
            && !(Math.Abs((sampler[Channel.Ambient] - target) ?? 0) > Closeness / 2)
            && !(Math.Abs(sampler[Channel.Humidity] - sampler[Channel.SetHumidity]) > 0.03);
    }
}
