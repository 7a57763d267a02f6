using TestBench.Core.Roles;
using TestBench.Core.Time;
using TestBench.Engine.Lines;

namespace TestBench.Engine.Outputs;

/// <summary>The chamber. Its safe state is off or, while the air is still far from safe, heading there.</summary>
internal sealed class Climate : Output
{
    private const double SmallestChange = 0.1;
    private const double SmallestHumidityChange = 0.005;
    private const double NearSafe = 5;

    private static readonly ChamberReading Unknown = new(OutputState.Pending, double.NaN, double.NaN, double.NaN);

    private readonly IChamber device;
    private readonly double safeTemperature;
    private ChamberSetting? sent;
    private bool isMadeSafe;

    public Climate(IChamber device, RigFacts rig, IClock clock)
    {
        (this.device, safeTemperature) = (device, rig.SafeTemperature);
        Line = Engine.Lines.Line.Open("chamber", device.Name, device.Read, Unknown, clock);
        Lines = [Line];
    }

    public Line<ChamberReading> Line { get; }

    public override string Name => Line.Name;

    public override IReadOnlyList<Line> Lines { get; }

    /// <summary>What a step has asked for; null at room temperature.</summary>
    public ChamberSetting? Setting { get; private set; }

    /// <summary>A person has yet to confirm the setting.</summary>
    public bool IsPending => Line.Last.State == OutputState.Pending;

    public override bool IsUnconfirmed => Line.IsSettled && IsPending;

    public override bool IsOff =>
        isMadeSafe && Line is { IsSettled: true, Refusal: null } && (Line.Last.State, sent) switch
        {
            (OutputState.Pending, _) => false,
            (OutputState.On, null) => false,
            (OutputState.On, _) => !(Math.Abs(Line.Last.Setpoint - safeTemperature) > 1),
            _ => true,
        };

    /// <param name="isMoving">It is one point of a ramp, and need not be sent if it is close to the last.</param>
    public void Set(ChamberSetting setting, TimeSpan now, bool isMoving = false)
    {
        Setting = setting;
        var isClose = sent is { } last
            && Math.Abs(last.Temperature - setting.Temperature) < SmallestChange
            && !(Math.Abs((last.Humidity - setting.Humidity) ?? 0) >= SmallestHumidityChange);
        if (!isMoving || !isClose)
        {
            Send(setting, now);
        }
    }

    public void SetRoom(ChamberSetting room, TimeSpan now)
    {
        Setting = null;
        if (sent != room || isMadeSafe || Line.Refusal is not null)
        {
            Send(room, now);
        }
    }

    public override void ForceOff(TimeSpan now)
    {
        var isFar = Math.Abs(Line.Last.Temperature - safeTemperature) > NearSafe;
        Setting = null;
        if (isFar)
        {
            Send(new ChamberSetting(safeTemperature), now);
        }
        else
        {
            sent = null;
            Line.Send(device.Stop, now);
        }

        isMadeSafe = true;
    }

    private void Send(ChamberSetting setting, TimeSpan now)
    {
        (sent, isMadeSafe) = (setting, false);
        Line.Send(() => device.Set(setting), now);
    }
}
