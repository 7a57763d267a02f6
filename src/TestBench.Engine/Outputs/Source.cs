using TestBench.Core.Roles;
using TestBench.Core.Time;
using TestBench.Engine.Lines;

namespace TestBench.Engine.Outputs;

/// <summary>
/// A charger or load behind its contactor. The contactor closes before it starts, and opens after it stops.
/// </summary>
internal sealed class Source : Output
{
    /// <summary>How long the contactor waits for the instrument to stop, so that it seldom breaks a current.</summary>
    private static readonly TimeSpan LongestWaitToOpen = TimeSpan.FromMilliseconds(250);

    private static readonly PowerReading Unknown = new(OutputState.Pending, double.NaN, double.NaN);

    private readonly IPowerInstrument instrument;
    private readonly TimeSpan watchdogTimeout;
    private bool mustOpen;
    private volatile bool isArmed;

    public Source(string role, IPowerInstrument instrument, ISwitch? contactor, RigFacts rig, IClock clock)
    {
        this.instrument = instrument;
        watchdogTimeout = TimeSpan.FromSeconds(rig.WatchdogTimeout);
        Line = Engine.Lines.Line.Open(role, instrument.Name, instrument.Read, Unknown, clock);
        Contactor = Relay.For($"{role} contactor", contactor, clock);
        Lines = Contactor is null ? [Line] : [Line, Contactor.Line];
    }

    public Line<PowerReading> Line { get; }

    public Relay? Contactor { get; }

    public override string Name => Line.Name;

    public override IReadOnlyList<Line> Lines { get; }

    /// <summary>What it is to do; null when it is to be off.</summary>
    public PowerCommand? Command { get; private set; }

    public TimeSpan StoppedAt { get; private set; }

    /// <summary>The start command has been given.</summary>
    public bool IsStarted { get; private set; }

    public OutputState State => IsStarted && Line.IsSettled ? Line.Last.State : OutputState.Pending;

    public override bool IsOff => Command is null && HasStopped && Contactor?.IsOff != false;

    private bool HasStopped => Line.IsSettled && Line.Last.State is OutputState.Off or OutputState.Tripped;

    public void Want(PowerCommand command) => (Command, IsStarted) = (command, false);

    public override void ForceOff(TimeSpan now)
    {
        (Command, IsStarted, StoppedAt, mustOpen) = (null, false, now, true);
        Line.Send(Stop, now);
        Advance(now, mayStart: false);
    }

    /// <param name="mayStart">Every other source has been read back as off.</param>
    public void Advance(TimeSpan now, bool mayStart)
    {
        if (mustOpen && (HasStopped || Line.Refusal is not null || now - StoppedAt >= LongestWaitToOpen))
        {
            mustOpen = false;
            Contactor?.Set(false, now);
        }

        if (Command is not { } command || IsStarted || mustOpen || !mayStart)
        {
            return;
        }

        if (Contactor is { IsWanted: false } && Line.Last.MayStillRun)
        {
            return;
        }

        if (Contactor is { IsWanted: false })
        {
            Contactor.Set(true, now);
        }

        if (Contactor?.HasFollowed != false)
        {
            IsStarted = true;
            Line.Send(() => Start(command), now);
        }
    }

    private void Start(PowerCommand command)
    {
        isArmed = true;
        (instrument as IWatchdog)?.Arm(watchdogTimeout);
        instrument.Start(command);
    }

    // The watchdog stays armed if the stop fails.
    private void Stop()
    {
        instrument.Stop();
        if (isArmed)
        {
            (instrument as IWatchdog)?.Disarm();
            isArmed = false;
        }
    }
}
