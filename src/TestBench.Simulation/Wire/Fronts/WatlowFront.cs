using System.Globalization;
using TestBench.Core.Roles;
using TestBench.Simulation.Wire.Scpi;
using TestBench.Simulation.Wire.Serving;

namespace TestBench.Simulation.Wire.Fronts;

/// <summary>
/// A chamber under a Watlow F4T that speaks SCPI. It talks in °F until told otherwise, and has no error queue: a
/// command that it does not know is met with silence.
/// </summary>
internal sealed class WatlowFront : ScpiFront
{
    private readonly bool[] outputs = new bool[8];
    private readonly IChamber chamber;
    private readonly Func<string> unit;
    private readonly Func<string> rampAction;
    private readonly Func<string> rampScale;
    private double setpoint = 23;
    private double activeSetpoint = 23;
    private double humidityPercent = 50;
    private double rampRate = 1;
    private TimeSpan rampedAt;

    public WatlowFront(IChamber chamber, Backplane backplane, Lateness lateness)
        : base("chamber", backplane, lateness, queueDepth: 0)
    {
        this.chamber = chamber;
        Commands.Query("*IDN", () => "Watlow Electric,F4T1L2EAA2A1AAA,SIMULATED,04.07.0012");
        unit = Commands.Choice("UNIT:TEMPerature", "F", "C");
        rampAction = Commands.Choice("SOURce:CLOop1:RACTion", "OFF", "STARTUP", "SETPOINT", "BOTH");
        rampScale = Commands.Choice("SOURce:CLOop1:RSCAle", "MINUTES", "HOURS");
        Commands.Setting("SOURce:CLOop1:RRATe", () => Show(rampRate), t => rampRate = ScpiArgument.Number(t, 0, 99999));
        Commands.Query("SOURce:CLOop1:PVALue", () => ShowTemperature(Lateness.Read(chamber.Read).Temperature));
        Commands.Query("SOURce:CLOop2:PVALue", () => Show(Lateness.Read(chamber.Read).Humidity * 100));
        Commands.Query("SOURce:CLOop1:ERRor", () => "NONE");
        Commands.Query("SOURce:CLOop2:ERRor", () => "NONE");
        Steering("SOURce:CLOop1:SPOint", () => ShowTemperature(setpoint), text => setpoint = unit() == "C"
            ? ScpiArgument.Number(text, -100, 200)
            : (ScpiArgument.Number(text, -148, 392) - 32) / 1.8);
        Steering("SOURce:CLOop2:SPOint", () => Show(humidityPercent), t =>
            humidityPercent = ScpiArgument.Number(t, 0, 100));
        foreach (var number in Enumerable.Range(1, outputs.Length - 1))
        {
            Steering(
                $"OUTPut{number}:STATe",
                () => outputs[number] ? "ON" : "OFF",
                text => outputs[number] = ScpiArgument.Switch(text));
        }

        // No profile is stored, so there is never one to stop.
        Commands.Command("PROGram:SELected:STATe", text => ScpiArgument.Word(text, "STOP"));
        backplane.Stepped += Ramp;
    }

    private static string Show(double value) => value.ToString("0.00", CultureInfo.InvariantCulture);

    private string ShowTemperature(double celsius) => Show(unit() == "C" ? celsius : celsius * 1.8 + 32);

    private void Steering(
        string pattern, Func<string> show, Action<string> set) => Commands.Setting(pattern, show, text =>
    {
        set(text);
        activeSetpoint = rampAction() is "SETPOINT" or "BOTH" ? activeSetpoint : setpoint;
        Steer();
    });

    private void Ramp()
    {
        var elapsed = Backplane.BenchTime - rampedAt;
        rampedAt = Backplane.BenchTime;
        if (activeSetpoint != setpoint)
        {
            var most = rampRate / (unit() == "C" ? 1 : 1.8)
                * (rampScale() == "HOURS" ? elapsed.TotalHours : elapsed.TotalMinutes);
            activeSetpoint = Math.Clamp(setpoint, activeSetpoint - most, activeSetpoint + most);
            Steer();
        }
    }

    private void Steer()
    {
        if (outputs[Wiring.ChamberRunOutput])
        {
            var humidity = outputs[Wiring.ChamberHumidityOutput] ? humidityPercent / 100 : (double?)null;
            chamber.Set(new ChamberSetting(activeSetpoint, humidity));
        }
        else
        {
            chamber.Stop();
        }
    }
}
