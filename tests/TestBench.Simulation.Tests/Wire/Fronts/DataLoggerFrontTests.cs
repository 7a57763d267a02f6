using TestBench.Simulation.Wire;
using TestBench.Simulation.Wire.Fronts;

namespace TestBench.Simulation.Tests.Wire.Fronts;

public sealed class DataLoggerFrontTests : IDisposable
{
    private readonly Wired wired = new();
    private readonly Line meter;

    public DataLoggerFrontTests()
    {
        wired.Close(Wiring.AuxiliarySupplyCoil);
        wired.Wait(2);
        meter = wired.Connect(InstrumentNames.Meter);
    }

    public void Dispose() => wired.Dispose();

    [Fact]
    public void A_scan_is_in_ascending_order_however_it_was_listed()
    {
        var values = meter.Tell("CONF:TEMP TC,K,(@103)", "CONF:VOLT:DC (@101)", "ROUT:SCAN (@103,101)")
            .Numbers("READ?");

        Assert.Equal(wired.Truth.Voltage / Wiring.DividerRatio, values[0], 0.001);
        Assert.Equal(wired.Truth.Temperature, values[1], 0.01);
    }

    [Fact]
    public void Configuring_switches_the_extra_fields_off_again()
    {
        Assert.EndsWith(",101", meter.Tell("CONF:VOLT:DC (@101)", "FORM:READ:CHAN ON").Ask("READ?"));
        Assert.Single(meter.Tell("CONF:VOLT:DC (@101)").Numbers("READ?"));
    }

    [Fact]
    public void An_overload_reads_as_a_huge_number_and_queues_no_error()
    {
        Assert.Equal("+9.90000000E+37", meter.Ask("MEAS:VOLT:DC? 1,(@101)"));
        Assert.Equal("+0,\"No error\"", meter.Ask("SYST:ERR?"));
        Assert.Equal("+1", meter.Ask("STAT:QUES?"));
    }

    [Fact]
    public void An_open_thermocouple_reads_like_the_room_unless_it_is_checked_for()
    {
        Assert.Equal(23, meter.Numbers("MEAS:TEMP? TC,K,(@110)")[0]);
        Assert.Equal(9.9e37, meter.Tell("TEMP:TRAN:TC:CHEC ON,(@110)").Numbers("READ?")[0]);
    }

    [Theory]
    [InlineData("READ?", "+113,")]
    [InlineData("CONF:VOLT:DC (@121)", "+112,")]
    [InlineData("CONF:VOLT:DC 400,(@101)", "-222,")]
    [InlineData("ROUT:SCAN 101", "-102,")]
    [InlineData("ROUT:SCAN (@101);READ?", "-113,")]
    public void A_refused_command_gets_no_reply_but_an_error(string command, string error) =>
        Assert.StartsWith(error, meter.Tell(command).Ask("SYST:ERR?"));
}
