using static TestBench.Simulation.Tests.Rehearsal;

namespace TestBench.Simulation.Tests.Equipment;

public sealed class SimulatedChamberTests
{
    [Fact]
    public void It_goes_from_minus_40_to_85_degrees_in_well_under_30_minutes()
    {
        var bench = Of(Car).SetChamber(-40).Wait(Hour).SetChamber(85);

        Assert.InRange(bench.Until(() => bench.Meter.AmbientTemperature > 84) / 60, 10, 20);
    }

    [Theory]
    [InlineData(Motorcycle, "chamber-too-weak", -40, -25)]
    [InlineData(Motorcycle, "heater-too-weak", 65, 47)]
    [InlineData(Molina, "heater-too-weak", 55, 37)]
    [InlineData(Motorcycle, "ambient-too-warm", 25, 43)]
    public void A_faulty_chamber_stops_short(string pack, string fault, double asked, double reached)
    {
        var reading = Of(pack, fault).SetChamber(asked).Wait(Hour).Bench.Chamber!.Read();

        Assert.Equal((asked, reached), (reading.Setpoint, reading.Temperature));
    }

    [Fact]
    public void Stopped_it_drifts_back_to_the_room()
    {
        var bench = Of(Car).SetChamber(80, humidity: 0.98).Wait(Hour);
        Assert.Equal(0.98, bench.Meter.Humidity);

        bench.Bench.Chamber!.Stop();

        Assert.Equal((25, 0.5), (bench.Wait(3 * Hour).Meter.AmbientTemperature, bench.Meter.Humidity));
    }
}
