using TestBench.Core.Roles;
using TestBench.Simulation.Tests.Equipment;
using static TestBench.Simulation.Tests.Rehearsal;

namespace TestBench.Simulation.Tests.Telemetry;

public sealed class TelemetryTests
{
    [Theory]
    [InlineData(Molina, null)]
    [InlineData(Motorcycle, "blind-below-zero")]
    [InlineData("active-20s", "blind-below-zero")]
    public void A_blind_BMS_falls_silent_below_zero_on_a_sound_link_and_comes_back(string pack, string? fault)
    {
        var bench = Of(pack, fault is null ? [] : [fault]).SetChamber(-40);

        bench.Until(() => bench.Bms.Age > 5);
        Assert.InRange(bench.Truth.Temperature, -0.2, 0);
        Assert.Equal((true, double.NaN), (bench.Bms.LinkIsSound, bench.Bms.Voltage));

        bench.SetChamber(25).Until(() => bench.Bms.Age < 1);
        Assert.InRange(bench.Truth.Temperature, 0, 0.1);
    }

    [Fact]
    public void A_frozen_BMS_goes_on_sending_old_values()
    {
        var bench = Of(Motorcycle, "frozen-telemetry").SetChamber(60);

        bench.Until(() => bench.Bms.Age > 1 || bench.Truth.Temperature > 50);

        Assert.InRange(bench.Bms.Age, 0, 1);
        Assert.Equal(40, bench.Bms.Temperatures[0], 0.1);
    }

    [Fact]
    public void Dew_silences_it_only_above_90_percent()
    {
        var bench = Of(Car, "dew-kills-telemetry");

        Assert.False(double.IsNaN(bench.SetChamber(25, 0.85).Wait(600).Bms.Voltage));
        Assert.True(double.IsNaN(bench.SetChamber(25, 0.98).Wait(600).Bms.Voltage));
    }

    [Fact]
    public void Vibration_silences_it_for_minutes()
    {
        var bench = Of(Motorcycle, "silent-under-vibration");
        bench.Bench.Shaker!.Start(SimulatedShakerTests.Sweep);

        var ages = Enumerable.Range(0, 900).Select(_ => bench.Wait(1).Bms.Age).ToList();

        Assert.Equal(300, ages.Max(), 2.0);
        Assert.InRange(ages[^1], 0, 1);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_sense_wire_breaks_at_the_first_shock_or_drop(bool isDropped)
    {
        var bench = Of(Motorcycle, "sense-wire-breaks");
        Assert.DoesNotContain(0, bench.Wait(60).Bms.Cells);

        if (isDropped)
        {
            bench.Simulated.Perform(OperatorTask.DropPack);
        }
        else
        {
            bench.Bench.Shaker!.Start(SimulatedShakerTests.Shocks);
        }

        Assert.Single(bench.Wait(60).Bms.Cells, 0.0);
    }

    [Theory]
    [InlineData(Motorcycle)]
    [InlineData(Car)]
    [InlineData("active-20s")]
    public void For_two_seconds_after_power_up_nothing_is_available(string pack)
    {
        var bench = Of(pack, "not-available-at-start");

        Assert.All(bench.Wait(1).Bms.Cells.Append(bench.Bms.Current), value => Assert.True(double.IsNaN(value)));
        Assert.All(bench.Wait(1).Bms.Cells, cell => Assert.InRange(cell, 3, 4));
    }

    [Fact]
    public void One_frame_in_a_hundred_is_lost_and_the_link_stays_sound()
    {
        static int FramesOf(Rehearsal bench) => Enumerable.Range(0, 2000).Sum(_ =>
        {
            Assert.True(bench.Wait(1).Bms.LinkIsSound);
            return bench.Bench.Bms!.RecentFrames(bench.Simulated.Clock.Now - TimeSpan.FromSeconds(0.5)).Count;
        });

        Assert.Equal(0.99, (double)FramesOf(Of(Motorcycle, "dropped-frames")) / FramesOf(Of(Motorcycle)), 0.003);
    }

    [Theory]
    [InlineData(Motorcycle)]
    [InlineData("active-20s")]
    public void An_unplugged_adapter_is_gone_from_halfway_on(string pack)
    {
        var bench =
            Of(Options(pack) with { Faults = ["can-adapter-unplugged"], ExpectedDuration = TimeSpan.FromHours(2) });

        Assert.Equal(Hour, bench.Until(() => !bench.Bms.LinkIsSound), 1.0);
        Assert.Equal((false, double.NaN), (bench.Wait(Hour).Bms.LinkIsSound, bench.Bms.Voltage));
    }
}
