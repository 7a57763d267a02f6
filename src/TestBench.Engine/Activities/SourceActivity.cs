using TestBench.Core.Channels;
using TestBench.Procedures.Plans;

namespace TestBench.Engine.Activities;

/// <summary>A step that drives a current, and so can end for the ways in which a current stops.</summary>
internal abstract class SourceActivity : Activity
{
    /// <summary>Seconds for which a state that the step names may keep it going past its own time.</summary>
    private const double LongestOvertime = 60;

    private readonly HashSet<Flow> named;
    private Flow flow;
    private TimeSpan flowSince;
    private TimeSpan? blindSince;

    protected SourceActivity(Step step, Stage stage)
        : base(step, stage) => named = [.. step.Until.SelectMany(end => end.Flows)];

    protected bool ExpectsTrip => named.Contains(Flow.PackInterrupted);

    /// <summary>The supervisor has what it needs to watch a current.</summary>
    protected bool CanSee
    {
        get
        {
            var sampler = Stage.Sampler;
            var needsVoltage =
                (Stage.Bench.Measured & Core.Roles.MeterChannels.Voltage) != 0 || sampler.Flow == Flow.Flowing;
            return !double.IsNaN(
                sampler[Channel.Temperature] + (Stage.Bench.Power.IsShorting ? 0 : sampler[Channel.Current]))
                && !(needsVoltage && double.IsNaN(sampler[Channel.TerminalVoltage]));
        }
    }

    protected bool BmsIsSilent => Stage.Sampler.Bms?.Age > Stage.Options.BmsSilentAfter;

    /// <summary>What stops the current, such as "charger (supply)".</summary>
    protected abstract string InstrumentName { get; }

    protected virtual string? InstrumentFault => null;

    public override void Release() => Stage.Bench.Power.Stop(Stage.Now);

    /// <summary>Current may neither start nor go on for long without the readings that guard it.</summary>
    protected StepEnd? Blindness()
    {
        blindSince = CanSee && !BmsIsSilent ? null : blindSince ?? Stage.Now;

        // A little longer than it takes to find an instrument lost, for which the run waits.
        if (!(Stage.Now - blindSince > Stage.Options.StaleAfter + TimeSpan.FromSeconds(1)))
        {
            return null;
        }

        return CanSee
            ? StepEnd.Cut(Endings.BmsSilent, FlowWording.BmsSilent)
            : StepEnd.Cut(Endings.NoReading, FlowWording.NoReading(Stage.Sampler));
    }

    /// <summary>
    /// A current that stopped for the wrong reason must not pass for "the current has fallen" or "time is up".
    /// </summary>
    protected StepEnd? FollowCurrent()
    {
        if (!HasScanned)
        {
            return null;
        }

        if (Stage.Sampler.Flow != flow)
        {
            (flow, flowSince) = (Stage.Sampler.Flow, Stage.Now);
        }

        var isUsual = flow is Flow.Flowing or Flow.Tapered;
        var own = OwnEnd(isUsual ? null : flow) ?? (isUsual ? TimeUp() : null);
        var isAwaited = flow == Flow.Tapered
            ? Step.Duration is not null || named.Contains(flow) || Step.Until.Any(end => end.ReadsCurrent)
            : named.Contains(flow) && !(Overtime > LongestOvertime);
        var hasLasted = !isAwaited && (Stage.Now - flowSince).TotalSeconds >= Patience();
        return own
            ?? Blindness()
            ?? (hasLasted ? FlowWording.End(flow, InstrumentName, InstrumentFault) : null)
            ?? TimedOut();
    }

    // Seconds. The BMS's word may come some time after the current stops, and a pack may take a while to close.
    private double Patience() => flow switch
    {
        Flow.InstrumentStopped => 0,
        Flow.PackInterrupted => Stage.Options.StaleAfter.TotalSeconds,
        Flow.LeadOff => Stage.Options.BmsSilentAfter + Stage.Options.StaleAfter.TotalSeconds,
        Flow.PackRefused or Flow.NeverFlowed or Flow.Tapered => 25 + Stage.Options.StaleAfter.TotalSeconds,
        _ => double.PositiveInfinity,
    };
}
