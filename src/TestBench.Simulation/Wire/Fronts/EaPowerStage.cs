using TestBench.Core.Roles;
using TestBench.Simulation.Wire.Serving;

namespace TestBench.Simulation.Wire.Fronts;

/// <summary>The DC stage of an EA supply or load: its three ceilings, and the alarms that latch it off.</summary>
internal sealed class EaPowerStage(IPowerInstrument role, bool isLoad, Lateness lateness)
{
    private const int OverVoltage = 1 << 0;
    private const int OverCurrent = 1 << 1;
    private const int OverPower = 1 << 2;
    private const int UnderVoltage = 1 << 5;

    public double Voltage { get; set; }

    public double Current { get; set; }

    public double Power { get; set; }

    public double VoltageTrip { get; set; }

    public double CurrentTrip { get; set; }

    public double PowerTrip { get; set; }

    public double UnderVoltageLevel { get; set; }

    public string UnderVoltageAction { get; set; } = "NONE";

    public bool IsOn { get; private set; }

    /// <summary>The alarm bits of the questionable register.</summary>
    public int Alarms { get; private set; }

    private double? UnderVoltageTrip => UnderVoltageAction == "ALARM" ? UnderVoltageLevel : null;

    /// <summary>The voltage and the current, which is positive on a load too. Looking is what finds a trip.</summary>
    public (double Voltage, double Current) Measure()
    {
        var reading = lateness.Read(role.Read);
        var (voltage, current) = (reading.Voltage, Math.Abs(reading.Current));
        var alarm = !IsOn ? 0
            : reading.State == OutputState.Tripped ? (isLoad ? UnderVoltage : OverVoltage)
            : voltage > VoltageTrip ? OverVoltage
            : current > CurrentTrip ? OverCurrent
            : voltage * current > PowerTrip ? OverPower
            : voltage < UnderVoltageTrip ? UnderVoltage
            : 0;
        if (alarm == 0)
        {
            return (voltage, current);
        }

        Alarms |= alarm;
        SwitchOff();
        return Measure();
    }

    public void Acknowledge() => Alarms = 0;

    public void SwitchOn()
    {
        IsOn = true;
        Drive(lateness.Read(role.Read).Voltage);
    }

    public void SwitchOff()
    {
        IsOn = false;
        role.Stop();
    }

    /// <summary>
    /// Changes a setting. That takes effect at once, but does not undo a trip that nobody has seen yet.
    /// </summary>
    public void Change(Action change)
    {
        var (voltage, _) = Measure();
        change();
        if (IsOn)
        {
            Drive(voltage);
        }
    }

    private void Drive(double terminalVoltage) => role.Start(isLoad
        ? new PowerCommand(Current, Voltage, Power) { TripVoltage = UnderVoltageTrip }
        : new PowerCommand(Math.Min(Current, Power / Math.Max(terminalVoltage, 1)), Voltage)
        {
            TripVoltage = VoltageTrip,
        });
}
