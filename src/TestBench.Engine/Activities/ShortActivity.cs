using TestBench.Core;
using TestBench.Core.Channels;
using TestBench.Core.Roles;
using TestBench.Engine.Lines;
using TestBench.Procedures.Plans;
using TestBench.Records.Runs;

namespace TestBench.Engine.Activities;

/// <summary>Confirmation, arming of the capture, the short circuit itself, and fetching of the shot.</summary>
internal sealed class ShortActivity : SourceActivity
{
    private const string Confirmation = "ready";

    /// <summary>In multiples of 1C: the current that triggers the capture.</summary>
    private const double TriggerRate = 5;

    private static readonly TimeSpan LongestFetch = TimeSpan.FromSeconds(60);

    private readonly ShortAction action;
    private readonly Prompt prompt = new(
        new LocalText(
            "The bench is about to short-circuit the pack. Close the enclosure and see that everyone is clear of it.",
            "Bangku uji akan menghubung-singkatkan pak. Tutup penutupnya dan pastikan semua orang menjauh."),
        [
            new Question(
                Confirmation,
                QuestionKind.YesNo,
                new("Close the shorting switch now?", "Tutup sakelar hubung singkat sekarang?"))
            {
                Rehearsal = 1,
            },
        ]);

    private Phase phase;
    private StepEnd? end;
    private TimeSpan openedAt;

    public ShortActivity(Step step, Stage stage, ShortAction action)
        : base(step, stage)
    {
        this.action = action;
        Refusal ??= stage.Bench.Power.ShortSwitch is null ? Failed(InstrumentName, null) : null;
        if (Refusal is null)
        {
            stage.Options.Desk.Ask(prompt, step);
        }
    }

    private enum Phase
    {
        Asking,
        Arming,
        Shorted,
        Fetching,
    }

    public override bool IsWaiting => phase < Phase.Shorted;

    protected override string InstrumentName => "shorting switch";

    public override void Release()
    {
        prompt.Withdraw();
        base.Release();
    }

    protected override StepEnd? Proceed()
    {
        if (Stage.Bench.Capture is not var (device, line))
        {
            return Failed("capture", null);
        }

        return phase switch
        {
            Phase.Asking => Arm(device, line),
            Phase.Arming => Close(line),
            Phase.Shorted => Follow(),
            _ => Fetch(line),
        };
    }

    private StepEnd? Arm(ICapture device, Line line)
    {
        if (!Stage.Options.Desk.WasRecorded(prompt))
        {
            return null;
        }

        if (prompt.Reply?.Answers.Any(answer => answer is { QuestionId: Confirmation, Value: 1 }) != true)
        {
            return StepEnd.Cut(Endings.Declined, new(
                "The operator did not confirm the short circuit.", "Operator tidak menyetujui hubung singkat."));
        }

        // The pack's own resistance is not declared; 200C is more than one of this size gives.
        var pack = Stage.Options.Pack;
        var request = new CaptureRequest(
            action.Interval, action.Length, TriggerRate * pack.OneC, 200 * pack.OneC, 1.2 * pack.Cycling.ChargeVoltage);
        line.Send(() => device.Arm(request), Stage.Now);
        phase = Phase.Arming;
        return null;
    }

    private StepEnd? Close(Line line)
    {
        if (line.Refusal is { } why)
        {
            return Failed(line.Name, why);
        }

        if (!line.IsSettled)
        {
            line.Poll(Stage.Now);
            return Stage.Now - line.UnansweredSince > LongestFetch ? Failed(line.Name, line.Failure) : null;
        }

        if (!CanSee || BmsIsSilent)
        {
            return Blindness();
        }

        Stage.Bench.Power.Short(Stage.Now);
        Stage.Journal.Add(EventKind.Commanded, new("Shorting switch closed.", "Sakelar hubung singkat ditutup."), Step);
        phase = Phase.Shorted;
        return null;
    }

    private StepEnd? Follow()
    {
        var power = Stage.Bench.Power;
        var isStuck = Stage.Sampler.Flow == Flow.Starting && Stage.Now - power.ChangedAt > 2 * Stage.Options.StaleAfter;
        end = RefusalOf(power.ShortSwitch?.Line) ?? (isStuck ? Failed(InstrumentName, null) : FollowCurrent());
        if (end is not null)
        {
            power.Stop(Stage.Now);
            (phase, openedAt) = (Phase.Fetching, Stage.Now);
        }

        return null;
    }

    private StepEnd? Fetch(Line<Waveform?> line)
    {
        line.Poll(Stage.Now);
        if (line.Last is { } waveform)
        {
            Stage.Journal.Capture(Stage.Tracker, Step, waveform);
            return end;
        }

        return Stage.Now - openedAt > LongestFetch ? end : null;
    }
}
