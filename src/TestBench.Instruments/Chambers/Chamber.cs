using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using TestBench.Instruments.Rigs.Sections;
using TestBench.Instruments.Transports;

namespace TestBench.Instruments.Chambers;

/// <summary>A chamber under any controller. Controllers are slow, so only what changed is written.</summary>
internal sealed class Chamber(Peer peer, IChamberController controller, ChamberSection section) : IChamber
{
    /// <summary>Half the tenth of a degree that controllers resolve, and a little for °F.</summary>
    public const double SetpointSlack = 0.06;

    private static readonly TimeSpan StatusLife = TimeSpan.FromSeconds(5);

    private (double Temperature, double? Humidity)? applied;
    private (ChamberStatus Status, TimeSpan At)? known;
    private bool isWanted;

    public string Name => peer.Name;

    public void Set(ChamberSetting setting)
    {
        if (!(setting.Temperature >= section.MinTemperature && setting.Temperature <= section.MaxTemperature))
        {
            throw peer.Fault($"{new Quantity(setting.Temperature, QuantityKind.Temperature)} is outside its range");
        }

        if (setting.Humidity is { } asked && !(section.ControlsHumidity && asked is >= 0 and <= 1))
        {
            throw peer.Fault($"it cannot hold a humidity of {new Quantity(asked, QuantityKind.Percent)}");
        }

        var temperature = Math.Round(setting.Temperature, 1);
        double? humidity = setting.Humidity is { } fraction ? Math.Round(fraction, 3) : null;
        var (before, status) = (applied, known);
        (applied, known) = (null, null);
        if (temperature != before?.Temperature)
        {
            controller.SetTemperature(temperature);
        }

        if (section.ControlsHumidity && (before is null || humidity != before.Value.Humidity))
        {
            controller.SetHumidity(humidity);
        }

        if (before is null)
        {
            controller.SetRunning(true);
        }
        else if (status is var (last, at))
        {
            known = (last with { Setpoint = temperature }, at);
        }

        (applied, isWanted) = ((temperature, humidity), true);
    }

    public void Stop()
    {
        (applied, known, isWanted) = (null, null, false);
        try
        {
            controller.SetRunning(false);
        }
        catch (InstrumentException)
        {
            // The first try may only have found out that the connection was dead.
            controller.SetRunning(false);
        }
    }

    public ChamberReading Read()
    {
        // After a fault, nothing that was known or written can be relied on.
        var (written, last, now) = (applied, known, peer.Clock.Now);
        (applied, known) = (null, null);
        var (status, at) = last is { } recent && now - recent.At < StatusLife ? recent : (controller.ReadStatus(), now);
        var (temperature, humidity) = controller.Measure(section.ControlsHumidity);
        var state = isWanted && (status.HasAlarm || !status.IsRunning) ? OutputState.Tripped
            : status.IsRunning ? OutputState.On
            : OutputState.Off;
        var holds = state == OutputState.On && Math.Abs(status.Setpoint - (written?.Temperature ?? 0)) <= SetpointSlack;
        (applied, known) = (holds ? written : null, (status, at));
        return new ChamberReading(state, status.HasSensorFault ? double.NaN : temperature, humidity, status.Setpoint);
    }
}
