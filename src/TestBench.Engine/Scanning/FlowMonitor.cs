using TestBench.Core.Channels;
using TestBench.Core.Packs;
using TestBench.Core.Roles;

namespace TestBench.Engine.Scanning;

/// <summary>
/// Tells whether the current that is asked for flows and, if not, who stopped it; and whether the terminals show the
/// pack or only the instrument.
/// </summary>
internal sealed class FlowMonitor(Pack pack, RigFacts rig)
{
    /// <summary>Below this share of what is asked for, no current flows.</summary>
    private const double FlowingShare = 0.03;

    /// <summary>A current that was below this share before it ceased has faded, and was not broken.</summary>
    private const double FadedShare = 0.075;

    /// <summary>Terminals below this share of the nominal voltage, with no current, show an open pack.</summary>
    private const double DeadShare = 0.2;

    private readonly double strayCurrent = StrayCurrent(pack);
    private bool hasFlowed;
    private bool wasConnected;
    private bool isSuspect;
    private double lastShare;
    private double reference = double.NaN;
    private double residualAbove = double.PositiveInfinity;

    public Flow Flow { get; private set; }

    /// <summary>The terminal voltage if it is the pack's; otherwise not known.</summary>
    public double Voltage { get; private set; } = double.NaN;

    /// <summary>The size above which a current that nobody asked for is real.</summary>
    public static double StrayCurrent(Pack pack) => Math.Max(0.02 * pack.OneC, 0.1);

    public void Begin(bool isConnected)
    {
        (hasFlowed, wasConnected, lastShare, Flow) = (false, isConnected, 1, Flow.Starting);
        reference = Voltage;
    }

    public void FollowIdle(in Observation seen)
    {
        Flow = Flow.Idle;
        Voltage = AtRest(seen);
    }

    public void Follow(in Observation seen, in Drive drive)
    {
        Flow = Classify(seen, drive);
        Voltage = Flow switch
        {
            Flow.Flowing or Flow.Tapered => UnderCurrent(seen, drive),
            Flow.InstrumentStopped => AtRest(seen),
            Flow.Starting when !drive.IsStarted => AtRest(seen),
            _ => double.NaN,
        };
        reference = double.IsNaN(Voltage) ? reference : Voltage;
        if (Flow == Flow.Flowing)
        {
            residualAbove = double.PositiveInfinity;
        }
        else if (Flow is Flow.PackInterrupted or Flow.PackRefused && drive.Limit > 1.02 * pack.Cycling.ChargeVoltage)
        {
            // The charger's ceiling lingers on the terminals of an open pack after the charger has stopped.
            residualAbove = double.MinNumber(1.01 * reference, 0.97 * drive.Limit);
        }
    }

    private Flow Classify(in Observation seen, in Drive drive)
    {
        if (drive.State is OutputState.Off or OutputState.Tripped)
        {
            return Flow.InstrumentStopped;
        }

        // A short circuit can overload the meter; it is safer to take that as current than as none.
        var share = drive.IsShort && double.IsNaN(seen.Current) ? 1 : drive.Direction * seen.Current / drive.Expected;
        if (drive.IsStarted && share > FlowingShare)
        {
            (hasFlowed, lastShare) = (true, share);
            return Flow.Flowing;
        }

        return drive.State == OutputState.Pending ? Flow.Starting
            : double.IsNaN(share) ? Flow
            : HasFaded(seen, drive) ? Flow.Tapered
            : PackIsOpen(seen, drive) ? (hasFlowed || wasConnected ? Flow.PackInterrupted : Flow.PackRefused)
            : hasFlowed ? Flow.LeadOff
            : Flow.NeverFlowed;
    }

    private bool HasFaded(in Observation seen, in Drive drive)
    {
        var isAtLimit = drive.Direction > 0 ? reference >= 0.99 * drive.Limit : reference <= 1.01 * drive.Limit;
        var hasJumped = Math.Abs(seen.Terminal - reference) > 0.03 * reference;
        return !drive.IsShort && !seen.BmsSaysOpen && !hasJumped && (hasFlowed ? lastShare < FadedShare : isAtLimit);
    }

    // Sense leads on the pack's own terminals see the instrument if the pack opened, and the cells if a lead came off.
    private bool PackIsOpen(in Observation seen, in Drive drive)
    {
        if (!rig.SensesAtPack)
        {
            return seen.BmsSaysOpen;
        }

        var terminal = seen.Terminal;
        if (drive.Direction < 0)
        {
            var cells = double.IsNaN(reference) ? pack.NominalVoltage : reference;
            return terminal < 0.1 * cells || (seen.BmsSaysOpen && !(terminal > 0.7 * cells));
        }

        var ceiling = double.IsNaN(drive.OwnVoltage) ? drive.Limit : drive.OwnVoltage;
        var showsCharger = terminal >= 0.97 * ceiling && !(terminal <= 1.01 * reference);
        var showsNoCharger = ceiling > 1.02 * reference && terminal < 1.005 * reference;
        return showsCharger || (seen.BmsSaysOpen && !showsNoCharger);
    }

    // A meter that reads its channels in turn can pair the current from before a trip with the voltage from after it.
    private double UnderCurrent(in Observation seen, in Drive drive)
    {
        var looksOpen = drive.Direction > 0
            ? seen.Terminal > 0.99 * drive.Limit && reference < 0.96 * drive.Limit
            : seen.Terminal < 0.1 * reference && !drive.IsShort;
        isSuspect = looksOpen && isSuspect != seen.IsNew;
        return isSuspect ? double.NaN : seen.Terminal;
    }

    private double AtRest(in Observation seen)
    {
        var isLive =
            !seen.BmsSaysOpen && seen.Terminal > DeadShare * pack.NominalVoltage && seen.Terminal < residualAbove;
        return isLive || Math.Abs(seen.Current) > strayCurrent ? seen.Terminal : double.NaN;
    }
}
