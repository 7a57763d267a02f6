using TestBench.Core.Roles;
using TestBench.Simulation.State;

namespace TestBench.Simulation.Equipment;

/// <summary>A charger or a load: its settings and its watchdog. The circuit works out what it sees.</summary>
internal sealed class SimulatedPowerInstrument(string name, Panel panel)
    : SimulatedInstrument(name, panel), IPowerInstrument, IWatchdog
{
    private OutputState state;
    private string? fault;
    private long watchdogTimeout;
    private long heardAt;

    public bool IsOn => state == OutputState.On;

    public double SetCurrent { get; private set; }

    public double SetVoltage { get; private set; }

    /// <summary>NaN where none is set, like <see cref="TripVoltage"/>.</summary>
    public double SetPower { get; private set; }

    public double TripVoltage { get; private set; }

    public double Voltage { get; set; }

    public double Current { get; set; }

    public void Start(PowerCommand command)
    {
        if (!(command.Current >= 0 && command.Voltage >= 0 && double.IsFinite(command.Current)) || command.Power < 0)
        {
            throw new InstrumentException($"{Name} refused a setting that is negative or not a number");
        }

        (SetCurrent, SetVoltage) = (command.Current, command.Voltage);
        (SetPower, TripVoltage) = (command.Power ?? double.NaN, command.TripVoltage ?? double.NaN);
        Switch(OutputState.On);
    }

    public void Stop() => Switch(OutputState.Off);

    public PowerReading Read()
    {
        heardAt = Timeline.Now;
        Reply();
        return new PowerReading(
            state, Math.Round(Voltage * 1000) / 1000, Math.Round(Current * 1000) / 1000 + 0.0, fault);
    }

    public void Arm(TimeSpan timeout) => (watchdogTimeout, heardAt) = (timeout.Ticks, Timeline.Now);

    public void Disarm() => watchdogTimeout = 0;

    public void Trip(string why) => (state, fault) = (OutputState.Tripped, why);

    /// <returns>Whether its watchdog switched it off.</returns>
    public bool Step()
    {
        if (!IsOn || watchdogTimeout <= 0 || Timeline.Now - heardAt <= watchdogTimeout)
        {
            return false;
        }

        Trip("its watchdog ran out");
        return true;
    }

    public override void Exchange(StateArchive archive)
    {
        base.Exchange(archive);
        (SetCurrent, SetVoltage, SetPower, TripVoltage) =
            archive.Value((SetCurrent, SetVoltage, SetPower, TripVoltage));
        (watchdogTimeout, heardAt, state) = archive.Value((watchdogTimeout, heardAt, state));
        fault = archive.Text(fault);
    }

    private void Switch(OutputState to)
    {
        (state, fault, heardAt) = (to, null, Timeline.Now);
        Panel.Changed();
    }
}
