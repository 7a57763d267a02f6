using TestBench.Core.Roles;
using TestBench.Core.Time;
using TestBench.Engine.Lines;

namespace TestBench.Engine.Outputs;

internal sealed class Shaker : Output
{
    private static readonly ShakerReading Unknown = new(OutputState.Pending, double.NaN, double.NaN, double.NaN);

    private readonly IShaker device;

    public Shaker(IShaker device, IClock clock)
    {
        this.device = device;
        Line = Engine.Lines.Line.Open("shaker", device.Name, device.Read, Unknown, clock);
        Lines = [Line];
    }

    public Line<ShakerReading> Line { get; }

    public override string Name => Line.Name;

    public override IReadOnlyList<Line> Lines { get; }

    public bool IsWanted { get; private set; }

    public OutputState State => Line.IsSettled ? Line.Last.State : OutputState.Pending;

    public TimeSpan StoppedAt { get; private set; }

    public override bool IsUnconfirmed => Line is { IsSettled: true, Last.State: OutputState.Pending };

    public override bool IsOff => !IsWanted && State is not (OutputState.On or OutputState.Pending);

    public void Start(ShakerProgram program, TimeSpan now)
    {
        IsWanted = true;
        Line.Send(() => device.Start(program), now);
    }

    public override void ForceOff(TimeSpan now)
    {
        (IsWanted, StoppedAt) = (false, now);
        Line.Send(device.Stop, now);
    }
}
