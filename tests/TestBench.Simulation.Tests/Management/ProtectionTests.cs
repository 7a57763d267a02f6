using TestBench.Core.Files;
using TestBench.Core.Roles;
using static TestBench.Simulation.Tests.Rehearsal;

namespace TestBench.Simulation.Tests.Management;

public sealed class ProtectionTests
{
    [Fact]
    public void Molina_trips_where_the_real_pack_did()
    {
        Assert.Equal(99.19, Of(Molina).Charge(10).UntilTrip().Voltage, 0.01);
        Assert.Equal(63.13, Of(Molina).Discharge(12).UntilTrip().Voltage, 0.05);
        Assert.Equal(45.23, Of(Molina).SetChamber(55).Discharge(1.8).UntilTrip().Temperature, 0.02);
    }

    [Theory]
    [InlineData(Motorcycle)]
    [InlineData(Car)]
    [InlineData("active-20s")]
    public void A_healthy_unit_trips_just_inside_its_declared_limits(string pack)
    {
        var declared = Options(pack).Pack;
        var (limits, current) = (declared.Limits, declared.Capacity / Hour / 3);

        Assert.InRange(Of(pack).Charge(current).UntilTrip().HighestCell / limits.MaxCellVoltage!.Value, 0.995, 1);
        Assert.InRange(Of(pack).Discharge(current).UntilTrip().LowestCell / limits.MinCellVoltage!.Value, 1, 1.005);
        Assert.InRange(Of(pack).SetChamber(70).UntilTrip().Temperature - limits.MaxTemperature!.Value, -1, 0);
    }

    [Fact]
    public void The_car_trips_on_current_at_5C_and_on_voltage_at_its_largest_charge_current()
    {
        var bench = Of(Car).ChargeFully();

        Assert.Equal(TripCause.OverChargeCurrent, bench.Charge(250).UntilTrip().Cause);
        Assert.Equal(BmsAlarms.OverCurrent, bench.Bms.Alarms);
        Assert.Equal(TripCause.OverVoltage, bench.Stop().Wait(60).Charge(75).UntilTrip().Cause);
    }

    [Fact]
    public void It_stays_open_while_the_stimulus_is_on_and_then_resets_by_itself()
    {
        var bench = Of(Motorcycle).Charge(10, ceiling: 102);
        bench.UntilTrip();

        Assert.Equal((102, 0), (bench.Wait(Hour).Meter.Voltage, bench.Meter.Current));
        Assert.Equal((false, BmsAlarms.OverVoltage), (bench.Bms.ContactorClosed, bench.Bms.Alarms));
        Assert.Equal(0, bench.Stop().Meter.Voltage);
        Assert.Equal((true, BmsAlarms.None), (bench.Wait(5).Bms.ContactorClosed, bench.Bms.Alarms));
        Assert.InRange(bench.Meter.Voltage, 83, 85);
    }

    [Theory]
    [InlineData("operator", false, true)]
    [InlineData("power_cycle", true, false)]
    public void It_resets_only_in_the_way_that_the_pack_declares(string reset, bool byPower, bool byOperator)
    {
        var text = File.ReadAllText(Repository.Path($"rigs/packs/{Motorcycle}.yaml"))
            .Replace("reset: automatic", $"reset: {reset}", StringComparison.Ordinal);

        bool ClosesAfter(Action<Rehearsal> act)
        {
            var bench = Of(Options("mine", new TestFiles().With(FileKind.Pack, "mine", text)));
            bench.Discharge(20).UntilTrip();
            act(bench.Stop().Wait(600));
            bench.Bench.AuxiliarySupply!.Set(true);
            return bench.Wait(10).Truth.IsContactorClosed;
        }

        Assert.Equal(byPower, ClosesAfter(bench => bench.Bench.AuxiliarySupply!.Set(false)));
        Assert.Equal(byOperator, ClosesAfter(bench => bench.Simulated.Perform(OperatorTask.ResetBms)));
    }

    [Fact]
    public void After_heat_it_closes_only_once_it_has_cooled()
    {
        var bench = Of(Motorcycle).SetChamber(65);
        var trip = bench.UntilTrip();

        bench.SetChamber(25).Until(() => bench.Truth.IsContactorClosed);

        Assert.Equal(trip.Temperature - 4, bench.Truth.Temperature, 0.1);
    }

    [Fact]
    public void An_overload_shorter_than_the_delay_does_not_trip()
    {
        var bench = Of(Molina).Discharge(60).Wait(1.9).Discharge(50).Wait(10);
        Assert.Empty(bench.Truth.Trips);

        Assert.Equal(bench.Now + 2, bench.Discharge(60).UntilTrip().Time.TotalSeconds, 1e-6);
    }

    [Theory]
    [InlineData("late-overvoltage-trip", 1.03)]
    [InlineData("trips-within-tolerance", 1.005)]
    public void A_fault_moves_the_threshold_relative_to_whatever_the_pack_declares(string fault, double share)
    {
        Assert.Equal(4.25 * share, Of(Motorcycle, fault).Charge(6).UntilTrip().HighestCell, 0.001);
        Assert.Equal(100 * share, Of(Molina, fault).Charge(10).UntilTrip().Voltage, 0.01);
    }

    [Fact]
    public void A_protection_that_is_missing_lets_the_pack_go_far_past_its_limit()
    {
        Assert.InRange(Of(Motorcycle, "no-overvoltage-trip").Charge(20).Wait(Hour).Truth.Voltage, 90, 110);
        Assert.InRange(Of(Motorcycle, "no-undervoltage-trip").Discharge(20).Wait(2200).Truth.Voltage, 0, 45);
        Assert.True(Of(Motorcycle, "no-overtemperature-trip").SetChamber(80).Wait(4 * Hour).Truth.IsContactorClosed);
    }

    [Fact]
    public void A_welded_contactor_is_reported_open_and_goes_on_conducting()
    {
        var bench = Of(Motorcycle, "welded-contactor").Charge(10);

        bench.UntilTrip();

        Assert.Equal((false, 10), (bench.Wait(20).Bms.ContactorClosed, bench.Meter.Current));
    }

    [Fact]
    public void A_reclosing_contactor_lets_the_current_return_for_good()
    {
        var bench = Of(Motorcycle, "recloses-into-fault").Charge(10);

        bench.UntilTrip();

        Assert.Equal((0, 10, 10), (bench.Meter.Current, bench.Wait(2).Meter.Current, bench.Wait(300).Meter.Current));
    }

    [Fact]
    public void A_dead_contactor_is_not_brought_back_by_any_reset()
    {
        var bench = Of(Motorcycle, "dead-after-trip");
        bench.Discharge(20).UntilTrip();

        bench.Stop().Simulated.Perform(OperatorTask.ResetBms);
        bench.Bench.AuxiliarySupply!.Set(false);
        bench.Bench.AuxiliarySupply.Set(true);

        Assert.Equal(0, bench.Wait(60).Charge(2).Wait(60).Meter.Current);
    }

    [Fact]
    public void The_adaptive_pack_trips_on_its_index_and_keeps_to_its_SOC_window()
    {
        var onIndex = Of("adaptive-10s").Discharge(4.1).UntilTrip();
        var bench = Of("adaptive-10s");

        Assert.Equal(61.043, 8.75 * 4.1 + onIndex.Temperature, 0.02);
        Assert.Equal((TripCause.HighSoc, 0.85), (bench.Charge(1.5).UntilTrip().Cause, Math.Round(bench.Truth.Soc, 2)));
        Assert.Equal((TripCause.LowSoc, 0.4), (bench.Discharge(1.5).UntilTrip().Cause, Math.Round(bench.Truth.Soc, 2)));
    }
}
