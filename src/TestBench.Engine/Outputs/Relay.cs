using TestBench.Core.Roles;
using TestBench.Core.Time;
using TestBench.Engine.Lines;

namespace TestBench.Engine.Outputs;

/// <summary>A contactor, the shorting switch or the auxiliary supply.</summary>
internal sealed class Relay : Output
{
    private readonly ISwitch device;

    public Relay(string role, ISwitch device, IClock clock)
    {
        this.device = device;
        Line = Engine.Lines.Line.Open<bool?>(role, device.Name, () => device.Read(), null, clock);
        Lines = [Line];
    }

    public Line<bool?> Line { get; }

    public override string Name => Line.Name;

    public override IReadOnlyList<Line> Lines { get; }

    public bool IsWanted { get; private set; }

    public TimeSpan SetAt { get; private set; }

    /// <summary>It has been read back as it was last set.</summary>
    public bool HasFollowed => Line.IsSettled && Line.Last == IsWanted && Line.Refusal is null;

    public override bool IsOff => !IsWanted && HasFollowed;

    public static Relay? For(string role, ISwitch? device, IClock clock) =>
        device is null ? null : new(role, device, clock);

    public void Set(bool closed, TimeSpan now)
    {
        (IsWanted, SetAt) = (closed, now);
        Line.Send(() => device.Set(closed), now);
    }

    public override void ForceOff(TimeSpan now) => Set(false, now);
}
