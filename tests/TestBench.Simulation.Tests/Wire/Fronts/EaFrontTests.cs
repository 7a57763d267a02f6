using TestBench.Simulation.Wire;
using TestBench.Simulation.Wire.Fronts;

namespace TestBench.Simulation.Tests.Wire.Fronts;

public sealed class EaFrontTests : IDisposable
{
    private readonly Wired wired = new();

    public void Dispose() => wired.Dispose();

    [Fact]
    public void A_setting_is_refused_until_remote_control_is_taken()
    {
        var supply = wired.Connect(InstrumentNames.Charger).Tell("VOLT 80");

        Assert.StartsWith("-221,", supply.Ask("SYST:ERR?"));
        Assert.Equal("0.00V", supply.Ask("VOLT?"));
        Assert.Equal("80.00V", supply.Tell("SYST:LOCK ON", "source:voltage 0.08kV").Ask("VOLT?"));
        Assert.Equal("0,\"No error\"", supply.Ask("SYST:ERR?"));
    }

    [Theory]
    [InlineData("VOLTA 80", -100)]
    [InlineData("INP ON", -100)]
    [InlineData("SYST:CONF:UVD 50", -100)]
    [InlineData("VOLT 8e1", -224)]
    [InlineData("VOLT 80,5", -224)]
    [InlineData("VOLT 5000", -222)]
    [InlineData("VOLT", -109)]
    [InlineData("SYST:COMM:LAN:TIM 2", -222)]
    [InlineData("VOLT 1;VOLT 1;VOLT 1;VOLT 1;VOLT 1;VOLT 1", -223)]
    public void What_the_manual_does_not_allow_is_queued_as_an_error(string command, int code)
    {
        var supply = wired.Connect(InstrumentNames.Charger).Tell("SYST:LOCK ON", command);

        Assert.StartsWith(FormattableString.Invariant($"{code},"), supply.Ask("SYST:ERR?"));
        Assert.Equal("0.00V", supply.Ask("VOLT?"));
        Assert.Contains(wired.Log, line => line.StartsWith($"charger refused '{command}'", StringComparison.Ordinal));
    }

    [Fact]
    public void No_current_flows_until_the_power_ceiling_is_set_too()
    {
        var supply = Charging("POW 0");

        Assert.Equal("0.000A", supply.Ask("MEAS:CURR?"));
        Assert.Matches(@"^\d\d\.\d\dV, 5\.000A, \d+\.\dW$", supply.Tell("POW 2000").Ask("MEAS:ARR?"));
        Assert.Equal(5, wired.Truth.Current, 3);
    }

    [Fact]
    public void A_load_reports_its_current_as_positive()
    {
        PowerUp(Wiring.LoadContactorCoil);
        var load = wired.Connect(InstrumentNames.Load).Tell("SYST:LOCK ON", "CURR 7;POW 2000;INP ON");

        Assert.Equal("7.000A", load.Ask("MEAS:CURR?"));
        Assert.Equal(-7, wired.Truth.Current, 3);
        Assert.Contains("load output on", wired.Log);
    }

    [Theory]
    [InlineData("OFF", "OFF")]
    [InlineData("AUTO", "ON")]
    public void The_watchdog_leaves_remote_mode_and_switches_off_only_if_told_to(string afterRemote, string output)
    {
        var supply = Charging($"POW:STAG:AFT:REM {afterRemote}", "SYST:COMM:MON:TIM 3", "SYST:COMM:MON:ACT ON");

        wired.Wait(3);
        Assert.Equal("REMOTE", supply.Ask("SYST:LOCK:OWN?"));
        wired.Wait(3.1);

        Assert.Equal(output == "ON", wired.Truth.IsOn(Output.Charger));
        Assert.Equal($"{output};NONE", supply.Ask("OUTP?;SYST:LOCK:OWN?"));
        Assert.Equal(1 << 7, (int)supply.Numbers("STAT:OPER:COND?")[0] & 1 << 7);
    }

    [Fact]
    public void An_idle_socket_is_closed_after_five_seconds()
    {
        var supply = wired.Connect(InstrumentNames.Charger).Tell();

        wired.Wait(5.1);

        Assert.Null(supply.ReadUntil());
    }

    [Fact]
    public void A_trip_latches_until_reading_the_error_queue_wipes_it()
    {
        var supply = Charging("VOLT:PROT 50");

        Assert.Equal("1025;OFF", supply.Ask("STAT:QUES:COND?;OUTP?"));
        Assert.Equal("OFF", supply.Tell("VOLT:PROT 100", "OUTP ON").Ask("OUTP?"));
        Assert.StartsWith("-200,", supply.Ask("SYST:ERR?"));
        Assert.Equal("1024", supply.Ask("STAT:QUES:COND?"));
        Assert.Equal("ON", supply.Tell("OUTP ON").Ask("OUTP?"));
    }

    [Fact]
    public void A_late_reply_arrives_when_the_next_is_expected()
    {
        using var slow = new Wired(behaviour: "bench: { late_replies: 1 }");
        slow.Wait(600);
        var supply = slow.Connect(InstrumentNames.Charger);

        supply.Write("MEAS:CURR?\n");

        Assert.True(supply.IsSilentFor(TimeSpan.FromMilliseconds(300)));
        Assert.Equal("0.000A", supply.Ask("SYST:LOCK:OWN?"));
        Assert.Equal("NONE", supply.ReadUntil());
    }

    private void PowerUp(int contactor)
    {
        wired.Close(Wiring.AuxiliarySupplyCoil);
        wired.Close(contactor);
        wired.Wait(2);
    }

    private Line Charging(params string[] then)
    {
        PowerUp(Wiring.ChargerContactorCoil);
        return wired.Connect(InstrumentNames.Charger)
            .Tell(["SYST:LOCK ON", "SYST:COMM:LAN:TIM 0", "VOLT 83;CURR 5;POW 2000;OUTP ON", .. then]);
    }
}
