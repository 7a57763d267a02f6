using TestBench.Core.Roles;
using static TestBench.Simulation.Tests.Rehearsal;

namespace TestBench.Simulation.Tests.Equipment;

public sealed class CircuitTests
{
    [Fact]
    public void The_charger_holds_its_current_and_then_its_voltage()
    {
        var bench = Of(Motorcycle).Charge(10, ceiling: 83);

        Assert.Equal(10, bench.Wait(600).Bench.Charger!.Read().Current);
        bench.Until(() => bench.Meter.Current < 5);
        Assert.Equal(83, bench.Meter.Voltage);
    }

    [Fact]
    public void The_load_holds_a_power()
    {
        var bench = Of(Motorcycle).Discharge(1);

        bench.Bench.Load!.Start(new PowerCommand(60, 0, Power: 1000));

        Assert.Equal(-1000, bench.Wait(600).Meter.Voltage * bench.Meter.Current, 0.1);
    }

    [Fact]
    public void Nothing_flows_through_an_open_bench_contactor()
    {
        var bench = Of(Motorcycle);

        bench.Bench.Charger!.Start(new PowerCommand(10, 83));

        Assert.Equal(0, bench.Wait(5).Meter.Current);
    }

    [Fact]
    public void With_a_lead_off_the_meter_still_sees_the_cells_and_the_BMS_sees_nothing_wrong()
    {
        var bench = Of(Motorcycle, "power-cable-opens").Charge(10, ceiling: 102);

        bench.Until(() => bench.Meter.Current == 0);

        Assert.InRange(bench.Wait(15).Meter.Voltage, 83, 85);
        Assert.Equal(new PowerReading(OutputState.On, 102, 0), bench.Bench.Charger!.Read());
        Assert.Equal((true, BmsAlarms.None), (bench.Bms.ContactorClosed, bench.Bms.Alarms));
    }

    [Theory]
    [InlineData("charger-trips", true)]
    [InlineData("load-cuts-off", false)]
    public void A_faulty_instrument_stops_just_before_the_BMS_would(string fault, bool charges)
    {
        var bench = charges ? Of(Motorcycle, fault).Charge(10) : Of(Motorcycle, fault).Discharge(10);
        var instrument = charges ? bench.Bench.Charger! : bench.Bench.Load!;

        bench.Until(() => instrument.Read().State == OutputState.Tripped);

        Assert.Empty(bench.Wait(15).Truth.Trips);
        Assert.False(bench.Truth.Soc is > 0 and < 1);
    }

    [Fact]
    public void A_voltage_limited_charger_tapers_to_nothing()
    {
        var meter = Of(Motorcycle, "charger-voltage-limited").Charge(10, ceiling: 102).Wait(4 * Hour).Meter;

        Assert.Equal((83, 0), (meter.Voltage, Math.Round(meter.Current, 1)));
    }

    [Fact]
    public void An_instruments_own_voltage_trip_switches_it_off()
    {
        var bench = Of(Motorcycle).Charge(1);
        bench.Bench.Charger!.Start(new PowerCommand(10, 100) { TripVoltage = 80 });

        bench.Until(() => !bench.Truth.IsAnySourceOn);

        Assert.Equal(OutputState.Tripped, bench.Bench.Charger.Read().State);
        Assert.InRange(bench.Truth.Voltage, 79, 80);
    }

    [Fact]
    public void A_watchdog_switches_off_when_the_calls_stop()
    {
        var bench = Of(Motorcycle).Discharge(10);
        var load = bench.Bench.Load!;
        ((IWatchdog)load).Arm(TimeSpan.FromSeconds(5));

        Assert.All(Enumerable.Range(0, 5), _ => Assert.Equal(OutputState.On, bench.Wait(4).Bench.Load!.Read().State));
        Assert.Equal(0, bench.Wait(7).Truth.Current);
        Assert.Equal(OutputState.Tripped, load.Read().State);
    }

    [Fact]
    public void The_dead_man_contactor_drops_out_when_the_beats_stop()
    {
        var bench = Of(Motorcycle).Discharge(10);

        bench.Bench.Heartbeat!.Beat();

        Assert.Equal((-10, 0), (bench.Wait(4).Truth.Current, bench.Wait(2).Truth.Current));
    }

    [Fact]
    public void Each_instrument_is_late_exactly_once()
    {
        var bench = Of(Motorcycle, "one-late-reply");
        var roles = bench.Bench;
        Func<object>[] reads =
            [() => roles.Charger!.Read(), () => roles.Load!.Read(), () => roles.Chamber!.Read(), () => bench.Meter];

        var errors = Enumerable.Range(0, 2000).SelectMany(_ => reads.Select(read =>
        {
            bench.Wait(0.25);
            return Record.Exception(read);
        })).OfType<InstrumentException>().Select(error => error.Message).ToList();

        Assert.Equal((4, 4), (errors.Count, errors.Distinct().Count()));
    }

    [Fact]
    public void Every_change_of_an_output_is_announced()
    {
        var bench = Of(Motorcycle);
        var changes = new List<(Output, bool)>();
        bench.Truth.OutputChanged += change => changes.Add((change.Output, change.IsOn));

        bench.Charge(1).Stop();

        Assert.Equal(
            [
                (Output.ChargerContactor, true), (Output.Charger, true),
                (Output.Charger, false), (Output.ChargerContactor, false),
            ],
            changes);
    }

    [Fact]
    public void An_overloaded_voltmeter_gives_no_voltage_but_still_a_current()
    {
        var meter = Of(Motorcycle, "meter-overload").Charge(10).Meter;

        Assert.Equal((double.NaN, 10), (meter.Voltage, meter.Current));
    }
}
