using static TestBench.Simulation.Tests.Rehearsal;

namespace TestBench.Simulation.Tests.Cells;

public sealed class CellStringTests
{
    [Theory]
    [InlineData(Motorcycle, 20.2)]
    [InlineData(Car, 50.5)]
    [InlineData(Molina, 36.36)]
    [InlineData("active-20s", 10.5)]
    [InlineData("lead-acid-12v", 6.821)]
    [InlineData("golf-48v", 101)]
    public void A_pack_gives_its_capacity_under_its_own_recipe_without_tripping(string pack, double ampereHours)
    {
        var bench = Of(pack).ChargeFully().Wait(2 * Hour);

        Assert.InRange(bench.DischargeFully() / ampereHours, 0.99, 1.01);
        Assert.Empty(bench.Truth.Trips);
    }

    [Fact]
    public void Resistance_doubles_in_40_kelvin_of_cold()
    {
        static double DropAt(double temperature)
        {
            var bench = Of(Motorcycle).SetChamber(temperature).Wait(8 * Hour);
            return bench.Meter.Voltage - bench.Discharge(20).Meter.Voltage;
        }

        Assert.Equal(2, DropAt(-15) / DropAt(25), 0.02);
    }

    [Fact]
    public void Voltage_goes_on_recovering_after_a_load()
    {
        var bench = Of(Motorcycle).Discharge(20).Wait(600);

        var (loaded, released, rested) =
            (bench.Meter.Voltage, bench.Stop().Meter.Voltage, bench.Wait(1800).Meter.Voltage);

        Assert.InRange(released - loaded, 0.3, 1);
        Assert.InRange(rested - released, 0.3, 1);
    }

    [Theory]
    [InlineData(-40)]
    [InlineData(85)]
    public void A_pack_settles_within_2_kelvin_in_two_to_three_hours(double temperature)
    {
        var bench = Of(Motorcycle).SetChamber(temperature);

        Assert.InRange(bench.Until(() => Math.Abs(bench.Meter.PackTemperature - temperature) < 2) / Hour, 2, 3);
    }

    [Fact]
    public void A_full_discharge_at_2C_warms_the_pack_but_not_to_its_limit()
    {
        var bench = Of(Motorcycle).ChargeFully().Wait(Hour);

        bench.DischargeFully(40);

        Assert.InRange(bench.Meter.PackTemperature, 30, 45);
    }

    [Fact]
    public void Cells_self_discharge_faster_when_warm()
    {
        static double LossAt(double temperature) => 0.5 - Of(Molina).SetChamber(temperature).Wait(100 * Hour).Truth.Soc;

        Assert.InRange(LossAt(25), 0.0005, 0.001);
        Assert.Equal(2, LossAt(35) / LossAt(25), 0.05);
    }

    [Fact]
    public void An_unstable_pack_loses_5_percent_each_cycle()
    {
        var bench = Of(Motorcycle, "unstable-capacity");

        var (first, second) = (bench.ChargeFully().DischargeFully(), bench.ChargeFully().DischargeFully());

        Assert.Equal(0.05, (first - second) / 20, 0.005);
    }

    [Fact]
    public void A_pack_with_nothing_but_a_declaration_is_a_healthy_unit()
    {
        var files = new TestFiles().With(Core.Files.FileKind.Pack, "mine", """
            title: My LFP pack
            chemistry: lfp
            cells_in_series: 16
            capacity: 100 Ah
            nominal_voltage: 51.2 V
            cycling: { charge_voltage: 56.8 V, charge_current: C/2, end_current: C/20, empty_voltage: 44.8 V }
            limits:
              max_cell_voltage: 3.65 V
              min_cell_voltage: 2.5 V
              max_charge_current: 1C
              max_discharge_current: 1C
            """);
        var bench = Of(Options("mine", files));

        Assert.InRange(bench.ChargeFully().DischargeFully(), 100, 102);
        Assert.InRange(bench.Discharge(30).UntilTrip().LowestCell, 2.5, 2.51);
        Assert.InRange(bench.Charge(30).UntilTrip().HighestCell, 3.64, 3.65);
        Assert.Null(bench.Bench.Bms);
    }
}
