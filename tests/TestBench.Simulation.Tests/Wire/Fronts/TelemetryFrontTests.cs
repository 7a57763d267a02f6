using TestBench.Simulation.Wire;
using TestBench.Simulation.Wire.Fronts;

namespace TestBench.Simulation.Tests.Wire.Fronts;

public sealed class TelemetryFrontTests
{
    [Fact]
    public void Socketcand_greets_opens_the_bus_and_then_sends_the_frames()
    {
        using var wired = new Wired();
        var bus = InRawMode(wired);

        wired.Close(Wiring.AuxiliarySupplyCoil);
        wired.Wait(1);
        var tally = wired.Bench.FlushTelemetry();

        Assert.True(tally is { Sent: > 0, IsHeard: true });
        for (var frame = 0; frame < tally.Sent; frame++)
        {
            Assert.Matches(@"^< frame ([0-9A-F]{3}|[0-9A-F]{8}) \d+\.\d{6} ([0-9A-F]{2})+ $", bus.ReadUntil('>'));
        }

        Assert.Equal("< echo ", Exchange(bus, "< send 305 2 a 0 >< echo >"));
    }

    [Theory]
    [InlineData("< send 305 3 a 0 >")]
    [InlineData("< send 1FFFF 1 0 >")]
    [InlineData("< subscribe 0 0 305 >")]
    public void Socketcand_refuses_what_raw_mode_does_not_have(string command)
    {
        using var wired = new Wired();

        Assert.Equal("< error unknown command ", Exchange(InRawMode(wired), command));
    }

    [Fact]
    public void Socketcand_hangs_up_on_a_bus_that_it_does_not_have()
    {
        using var wired = new Wired();
        var bus = wired.Connect(InstrumentNames.Bms);
        bus.ReadUntil('>');

        Assert.StartsWith("< error", Exchange(bus, "< open can1 >"));
        Assert.Null(bus.ReadUntil('>'));
    }

    [Fact]
    public void An_unplugged_adapter_ends_the_connection()
    {
        using var wired = new Wired(behaviour: "bench: { adapter_lost_at: 10 s }");
        var bus = InRawMode(wired);

        wired.Wait(10);

        Assert.False(wired.Bench.FlushTelemetry().IsHeard);
        Assert.Null(bus.ReadUntil('>'));
    }

    [Fact]
    public void A_client_that_stops_reading_is_dropped_and_does_not_stop_the_bench()
    {
        using var wired = new Wired();
        InRawMode(wired);
        wired.Close(Wiring.AuxiliarySupplyCoil);

        var minutes = 0;
        for (; wired.Bench.FlushTelemetry().IsHeard && minutes < 100_000; minutes++)
        {
            wired.Wait(60);
        }

        Assert.InRange(minutes, 10, 99_999);
    }

    [Fact]
    public void A_serial_bms_prints_its_lines_through_a_bridge()
    {
        using var wired = new Wired("adaptive-10s");
        var port = wired.Connect(InstrumentNames.Bms);
        Assert.True(SpinWait.SpinUntil(() => wired.Bench.FlushTelemetry().IsHeard, TimeSpan.FromMinutes(1)));

        wired.Close(Wiring.AuxiliarySupplyCoil);
        wired.Bench.FlushTelemetry();

        Assert.Matches(@"^\{.*\}\r$", port.ReadUntil());
    }

    private static string? Exchange(Line bus, string command)
    {
        bus.Write(command);
        return bus.ReadUntil('>');
    }

    private static Line InRawMode(Wired wired)
    {
        var bus = wired.Connect(InstrumentNames.Bms);
        Assert.Equal("< hi ", bus.ReadUntil('>'));
        Assert.Equal("< ok ", Exchange(bus, "< open can0 >"));
        Assert.Equal("< ok ", Exchange(bus, "< rawmode >"));
        return bus;
    }
}
