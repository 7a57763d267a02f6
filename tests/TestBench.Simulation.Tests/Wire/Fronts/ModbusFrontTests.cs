using TestBench.Simulation.Wire;

namespace TestBench.Simulation.Tests.Wire.Fronts;

public sealed class ModbusFrontTests : IDisposable
{
    private readonly Wired wired = new();
    private readonly Line relays;

    public ModbusFrontTests() => relays = wired.Connect(InstrumentNames.Relays);

    public void Dispose() => wired.Dispose();

    [Fact]
    public void A_contactor_closes_only_while_the_heartbeat_keeps_changing()
    {
        Assert.Equal("050000FF00", relays.Modbus("05 0000 FF00"));
        Assert.Equal("020100", relays.Modbus("02 0000 0001"));

        relays.Modbus("05 0004 FF00");
        wired.Wait(4);
        relays.Modbus("05 0004 FF00");
        Assert.Equal("020101", relays.Modbus("02 0000 0001"));
        wired.Wait(1.1);

        Assert.Equal("020100", relays.Modbus("02 0000 0001"));
        Assert.Equal("010101", relays.Modbus("01 0000 0001"));
        Assert.Equal(["charger contactor closed", "dead-man relay dropped out", "charger contactor open"], wired.Log);
    }

    [Fact]
    public void A_timed_pulse_opens_its_relay_again()
    {
        relays.Modbus("05 0203 0007");
        wired.Wait(0.7);
        Assert.True(wired.Truth.IsOn(Output.AuxiliarySupply));

        wired.Wait(0.01);

        Assert.False(wired.Truth.IsOn(Output.AuxiliarySupply));
    }

    [Fact]
    public void The_emergency_stop_input_is_on_until_it_is_pressed()
    {
        Assert.Equal("020180", relays.Modbus("02 0000 0008"));

        wired.Bench.Use(bench => bench.SetEmergencyStop(isPressed: true));

        Assert.Equal("020100", relays.Modbus("02 0000 0008"));
    }

    [Theory]
    [InlineData("03 0000 0001", "8301")]
    [InlineData("01 0007 0002", "8102")]
    [InlineData("05 0008 FF00", "8502")]
    [InlineData("05 0000 0001", "8503")]
    [InlineData("02 0000", "8203")]
    public void A_bad_request_gets_its_exception(string request, string reply) =>
        Assert.Equal(reply, relays.Modbus(request));
}
