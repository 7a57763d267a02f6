using TestBench.Core;
using TestBench.Core.Channels;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using TestBench.Engine.Outputs;
using TestBench.Procedures.Plans;
using TestBench.Records.Runs;
using static TestBench.Core.Words;

namespace TestBench.Engine.Activities;

/// <summary>A charge or a discharge.</summary>
internal sealed class PowerActivity : SourceActivity
{
    /// <summary>A current that is further than this from its setting is not the one that was asked for.</summary>
    private const double WrongShare = 0.1;

    private static readonly TimeSpan LongestWrong = TimeSpan.FromSeconds(30);

    private readonly Source? source;
    private readonly PowerCommand command;
    private readonly bool isCharge;
    private bool isAsked;
    private TimeSpan? wrongSince;

    public PowerActivity(Step step, Stage stage, PowerAction action)
        : base(step, stage)
    {
        isCharge = action.IsCharge;
        source = isCharge ? stage.Bench.Power.Charger : stage.Bench.Power.Load;
        var (current, voltage) = (Setting(action.Current) ?? 0, Setting(action.Voltage) ?? 0);
        var lowest = 0.9 * stage.Supervisor[SafetyLimit.MinVoltage] is var volts and > 0 ? volts : (double?)null;
        command = new PowerCommand(current, voltage, Setting(action.Power))
        {
            // Beyond where the supervisor acts. A load sees 0 V once the pack opens, and must not stop for that.
            TripVoltage = isCharge ? 1.05 * voltage : ExpectsTrip ? null : lowest,
        };
        Refusal ??= source is null ? Failed(InstrumentName, null) : RefuseCurrent(current);
    }

    public override bool IsWaiting =>
        !isAsked || (HasScanned ? Stage.Sampler.Flow == Flow.Starting : source?.State == OutputState.Pending);

    protected override string InstrumentName => source?.Name ?? (isCharge ? "charger" : "load");

    protected override string? InstrumentFault => source?.Line.Last.Fault;

    protected override StepEnd? Proceed()
    {
        if (!isAsked && source is not null && CanSee && !BmsIsSilent)
        {
            isAsked = true;
            Stage.Bench.Power.Start(source, command, Stage.Now);
            var level = command.Power is { } watts ? new Quantity(watts, QuantityKind.Power) : Amperes(command.Current);
            var volts = new Quantity(command.Voltage, QuantityKind.Voltage);
            var limit = isCharge ? Say($", up to {volts}", $", hingga {volts}")
                : command.Voltage > 0 ? Say($", down to {volts}", $", turun hingga {volts}")
                : LocalText.Empty;
            Stage.Journal.Add(
                EventKind.Commanded,
                Say($"{source.Name} on: {level}{limit}.", $"{source.Name} nyala: {level}{limit}."),
                Step);
            return null;
        }

        return !isAsked ? Blindness() : StartFailure() ?? FollowCurrent() ?? WrongCurrent();
    }

    private static Quantity Amperes(double current) => new(Math.Abs(current), QuantityKind.Current);

    // A current that is worked out during the run has not been through the check before it.
    private StepEnd? RefuseCurrent(double current)
    {
        var limit = Stage.Supervisor[isCharge ? SafetyLimit.MaxChargeCurrent : SafetyLimit.MaxDischargeCurrent];
        var most = Amperes(Math.Min(limit, Stage.Options.Rig.Limits.MaxCurrent ?? limit));
        var asked = new Quantity(current, QuantityKind.Current);
        return current > 0 && (current <= most.Value || command.Power is not null)
            ? null
            : StepEnd.Cut(Endings.WrongCurrent, Say(
            $"It asks for {asked}, which is not between zero and the limit of {most}.",
            $"Langkah ini meminta {asked}, yang tidak berada di antara nol dan batas {most}."));
    }

    private StepEnd? StartFailure() =>
        RefusalOf(source?.Line)
        ?? RefusalOf(source?.Contactor?.Line)
        ?? (source is { IsStarted: false, Contactor: { IsWanted: true } contactor }
            && Stage.Now - contactor.SetAt > 2 * Stage.Options.StaleAfter
                ? Failed(contactor.Name, null)
                : null);

    private StepEnd? WrongCurrent()
    {
        var sampler = Stage.Sampler;
        var (set, measured) = (Math.Abs(sampler[Channel.SetCurrent]), Math.Abs(sampler[Channel.Current]));
        var terminal = sampler[Channel.TerminalVoltage];
        var isAtLimit = isCharge ? terminal > 0.97 * command.Voltage : terminal < 1.03 * command.Voltage;

        // Until they confirm, a person may still be turning the current up. Too much is wrong at any time.
        var isLow = measured < (1 - WrongShare) * set && !isAtLimit && source?.State == OutputState.On;
        var isWrong = isLow || measured > (1 + WrongShare) * set;
        wrongSince = isWrong && sampler.Flow == Flow.Flowing ? wrongSince ?? Stage.Now : null;
        if (!(Stage.Now - wrongSince > LongestWrong))
        {
            return null;
        }

        var (given, asked, voltage) = (Amperes(measured), Amperes(set), new Quantity(terminal, QuantityKind.Voltage));
        return StepEnd.Cut(Endings.WrongCurrent, Say(
            $"The current of the {InstrumentName} was {given} at {voltage}, where {asked} was asked for. Check its "
                + $"setting and its voltage limit.",
            $"Arus {InstrumentName} {given} pada {voltage}, padahal yang diminta {asked}. Periksa setelan dan batas "
                + $"tegangannya."));
    }
}
