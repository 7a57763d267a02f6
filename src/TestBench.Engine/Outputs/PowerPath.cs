using TestBench.Core.Roles;
using TestBench.Core.Time;

namespace TestBench.Engine.Outputs;

/// <summary>
/// The charger, the load and the shorting switch. One starts only once the others are read back as off.
/// </summary>
internal sealed class PowerPath
{
    public PowerPath(Bench bench, RigFacts rig, IClock clock)
    {
        Charger = bench.Charger is { } charger
            ? new Source("charger", charger, bench.ChargerContactor, rig, clock)
            : null;
        Load = bench.Load is { } load ? new Source("load", load, bench.LoadContactor, rig, clock) : null;
        ShortSwitch = Relay.For("shorting switch", bench.ShortSwitch, clock);
        Outputs = [.. new Output?[] { ShortSwitch, Charger, Load }.OfType<Output>()];
    }

    public Source? Charger { get; }

    public Source? Load { get; }

    public Relay? ShortSwitch { get; }

    /// <summary>In the order in which they are switched off.</summary>
    public IReadOnlyList<Output> Outputs { get; }

    /// <summary>The charger or load that is to be on.</summary>
    public Source? Active { get; private set; }

    public bool IsShorting { get; private set; }

    /// <summary>Current is asked for.</summary>
    public bool IsCommanded => Active is not null || IsShorting;

    /// <summary>Nothing is asked for, and all has been read back as off.</summary>
    public bool IsIdle { get; private set; }

    /// <summary>Counts the starts, so that each can be followed from its beginning.</summary>
    public int Starts { get; private set; }

    /// <summary>When it was last told to start or stop.</summary>
    public TimeSpan ChangedAt { get; private set; }

    public void Start(Source source, PowerCommand command, TimeSpan now)
    {
        Begin(now);
        Active = source;
        source.Want(command);
        Advance(now);
    }

    public void Short(TimeSpan now)
    {
        Begin(now);
        IsShorting = true;
        Advance(now);
    }

    public void Stop(TimeSpan now)
    {
        if (IsCommanded)
        {
            (IsShorting ? (Output?)ShortSwitch : Active)?.ForceOff(now);
            (Active, IsShorting, ChangedAt) = (null, false, now);
            Advance(now);
        }
    }

    /// <summary>Tells every source to be off, even those believed to be.</summary>
    public void ForceOff(TimeSpan now)
    {
        (Active, IsShorting, ChangedAt, IsIdle) = (null, false, now, false);
        foreach (var output in Outputs)
        {
            output.ForceOff(now);
        }

        Advance(now);
    }

    public void Advance(TimeSpan now)
    {
        if (IsIdle)
        {
            return;
        }

        Charger?.Advance(now, Load?.IsOff != false && ShortSwitch?.IsOff != false);
        Load?.Advance(now, Charger?.IsOff != false && ShortSwitch?.IsOff != false);
        var sourcesAreOff = Charger?.IsOff != false && Load?.IsOff != false;
        if (IsShorting && sourcesAreOff && ShortSwitch is { IsWanted: false })
        {
            ShortSwitch.Set(true, now);
        }

        IsIdle = !IsCommanded && sourcesAreOff && ShortSwitch?.IsOff != false;
    }

    private void Begin(TimeSpan now)
    {
        Stop(now);
        (IsIdle, ChangedAt) = (false, now);
        Starts++;
    }
}
