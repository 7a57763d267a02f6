using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using TestBench.Simulation.Behaviours;
using TestBench.Simulation.Cells;
using TestBench.Simulation.State;

namespace TestBench.Simulation.Equipment;

/// <summary>The air around the pack. Stopped, it drifts back to the room's.</summary>
internal sealed class SimulatedChamber(Specimen specimen, Panel panel) : SimulatedInstrument("chamber", panel), IChamber
{
    public const double RatedColdest = -70;
    public const double RatedHottest = 180;
    private const double KelvinPerSecond = 8.0 / 60;
    private const double RoomHumidity = 0.5;

    private readonly double room = specimen.Behaviour.Bench.RoomTemperature;
    private readonly double coldest = specimen.Behaviour.Bench.ChamberColdest ?? RatedColdest;
    private readonly double hottest =
        specimen.Levels.Read(specimen.Behaviour.Bench.ChamberHottest, QuantityKind.Temperature)
            ?.From(specimen.Pack.Limits.MaxTemperature) ?? RatedHottest;

    private Relaxation controlled = new(15, 1e-5);
    private Relaxation drifting = new(600, 1e-4);
    private double setpoint = specimen.Behaviour.Bench.RoomTemperature;
    private double target = specimen.Behaviour.Bench.RoomTemperature;
    private double targetHumidity = RoomHumidity;

    public bool IsOn { get; private set; }

    public double Temperature { get; set; } = specimen.Behaviour.Bench.RoomTemperature;

    public double Humidity { get; private set; } = RoomHumidity;

    public void Set(ChamberSetting setting)
    {
        if (!double.IsFinite(setting.Temperature) || setting.Humidity is double.NaN)
        {
            throw new InstrumentException($"{Name} refused a setting that is not a number");
        }

        setpoint = setting.Temperature;
        target = Math.Max(coldest, Math.Min(hottest, setpoint));
        targetHumidity = Math.Clamp(setting.Humidity ?? RoomHumidity, 0, 1);
        Switch(true);
    }

    public void Stop()
    {
        (target, targetHumidity) = (room, RoomHumidity);
        Switch(false);
    }

    public ChamberReading Read()
    {
        Reply();
        var state = IsOn ? OutputState.On : OutputState.Off;
        return new ChamberReading(
            state, Math.Round(Temperature * 100) / 100, Math.Round(Humidity * 1000) / 1000, setpoint);
    }

    /// <returns>Whether the air changed.</returns>
    public bool Step(double seconds)
    {
        if (Temperature == target && Humidity == targetHumidity)
        {
            return false;
        }

        ref var relaxation = ref IsOn ? ref controlled : ref drifting;
        var most = KelvinPerSecond * seconds;
        Temperature =
            Math.Clamp(relaxation.Toward(Temperature, target, seconds), Temperature - most, Temperature + most);
        Humidity = relaxation.Toward(Humidity, targetHumidity, seconds);
        return true;
    }

    public override void Exchange(StateArchive archive)
    {
        base.Exchange(archive);
        (setpoint, target, targetHumidity, Temperature, Humidity, IsOn) =
            archive.Value((setpoint, target, targetHumidity, Temperature, Humidity, IsOn));
    }

    private void Switch(bool isOn)
    {
        if (IsOn != isOn)
        {
            IsOn = isOn;
            Panel.Changed();
        }
    }
}
