using TestBench.Core.Roles;
using TestBench.Simulation;

namespace TestBench.Lab.Tests.Wire;

/// <summary>The drivers and the simulated instruments were written apart. Here they meet.</summary>
public sealed class WireRigTests
{
    private static readonly ShockProgram Shocks = new("shock", "-Z", 1470, 0.006, 3);
    private static readonly SineProgram Sweep = new("sweep", "X", 7, 200, 900, 12, 10, 0.0008, 80);

    [Fact]
    public void The_rig_is_simulated_and_has_the_benchs_ratings_and_each_identity()
    {
        using var pack = new WiredPack();
        var (facts, direct) = (pack.Rig.Facts, pack.Simulated.Facts);

        Assert.Equal(("sim-wire", true, false), (facts.Name, facts.IsSimulated, pack.Rig.Clock.IsRealTime));
        Assert.Equal(direct.Ratings.Charger!.Current, facts.Ratings.Charger!.Current);
        Assert.Equal(direct.Uncertainty.Capacity!.Value, facts.Uncertainty.Capacity!.Value, 6);
        Assert.Contains("34970A", facts.Instruments.Single(instrument => instrument.Name == "meter").Identity);
    }

    [Fact]
    public void The_charger_the_load_and_the_meter_agree_with_the_truth()
    {
        using var pack = new WiredPack();
        var bench = pack.Bench;

        bench.ChargerContactor!.Set(true);
        bench.Charger!.Start(new PowerCommand(6.667, 83) { TripVoltage = 86 });
        pack.Wait(10);
        Assert.Equal((OutputState.On, 6.667), (bench.Charger.Read().State, bench.Charger.Read().Current));
        bench.Charger.Stop();
        bench.ChargerContactor.Set(false);

        bench.LoadContactor!.Set(true);
        bench.Load!.Start(new PowerCommand(40, 0, Power: 1000) { TripVoltage = 50 });
        pack.Wait(10);
        var meter = bench.Meters[0].Read();

        Assert.Equal(-1000, pack.Truth.Current * pack.Truth.Voltage, 10.0);
        Assert.Equal(pack.Truth.Current, bench.Load.Read().Current, 0.002);
        Assert.Equal(pack.Truth.Current, meter.Current, 0.002);
        Assert.Equal(pack.Truth.TerminalVoltage, meter.Voltage, 0.002);
        Assert.Equal(pack.Truth.Temperature, meter.PackTemperature, 0.01);
        Assert.Empty(pack.Refusals);
    }

    [Fact]
    public void Silence_trips_the_armed_watchdog_and_drops_the_contactor()
    {
        using var pack = new WiredPack();
        var charger = pack.Bench.Charger!;
        ((IWatchdog)charger).Arm(TimeSpan.FromSeconds(5));
        pack.Bench.ChargerContactor!.Set(true);
        charger.Start(new PowerCommand(5, 83));

        pack.Wait(6, isBeating: false);

        Assert.False(pack.Truth.IsOn(Output.Charger) || pack.Truth.IsOn(Output.ChargerContactor));
        Assert.Equal(OutputState.Tripped, charger.Read().State);
        charger.Stop();
        charger.Start(new PowerCommand(5, 83));
        Assert.True(pack.Truth.IsOn(Output.Charger));
    }

    [Fact]
    public void The_chamber_holds_its_climate_though_it_talks_in_Fahrenheit()
    {
        using var pack = new WiredPack();

        pack.Bench.Chamber!.Set(new ChamberSetting(40, 0.9));
        pack.Wait(3600, isBeating: false);
        var reading = pack.Bench.Chamber.Read();

        Assert.Equal(OutputState.On, reading.State);
        Assert.Equal(40, pack.Truth.Ambient, 0.1);
        Assert.Equal(40, reading.Temperature, 0.1);
        Assert.Equal(0.9, pack.Bench.Meters[0].Read().Humidity, 0.01);
        Assert.Empty(pack.Refusals);
    }

    [Fact]
    public void The_shaker_runs_the_plans_programmes()
    {
        using var pack = new WiredPack(programmes: [Shocks, Sweep]);
        var shaker = pack.Bench.Shaker!;

        shaker.Start(Sweep);
        pack.Wait(450, isBeating: false);
        Assert.Equal(80, shaker.Read().Level, 6);
        Assert.Equal(200, shaker.Read().Frequency, 6);
        shaker.Stop();
        shaker.Start(Shocks);
        pack.Wait(10);

        Assert.Equal((OutputState.Finished, 3), (shaker.Read().State, shaker.Read().Pulses));
        Assert.Empty(pack.Refusals);
    }

    [Fact]
    public void The_oscilloscope_gives_the_short_circuit_to_within_its_eight_bits()
    {
        using var pack = new WiredPack();

        pack.Bench.Capture!.Arm(new CaptureRequest(1e-4, 0.2, 100, 3000, 100));
        Assert.Null(pack.Bench.Capture.Fetch());
        pack.Bench.ShortSwitch!.Set(true);
        pack.Wait(1);
        var (seen, truth) = (pack.Bench.Capture.Fetch()!, pack.Simulated.Bench.Capture!.Fetch()!);

        Assert.InRange(seen.Interval, 0, 1e-4);
        Assert.Equal(truth.Current.Min(), seen.Current.Min(), 10.0);
        Assert.Equal(Flowing(truth), Flowing(seen), 1e-4);
        Assert.Empty(pack.Refusals);

        static double Flowing(Waveform shot) => shot.Current.Count(amperes => amperes < -100) * shot.Interval;
    }

    [Theory]
    [InlineData("reference-car", "dropped-frames")]
    [InlineData("molina-24s", "noisy-readings")]
    [InlineData("adaptive-10s", "dropped-frames")]
    [InlineData("active-20s", "noisy-readings")]
    public void The_bms_reads_at_every_scan_what_it_reads_without_the_wire(string name, string fault)
    {
        using var pack = new WiredPack(name, [fault]);
        var twin = WiredPack.Simulate(name, [fault]);
        twin.Bench.AuxiliarySupply!.Set(true);

        for (var scan = 0; scan < 200; scan++)
        {
            twin.Clock.WaitUntil(pack.Rig.Clock.Now, CancellationToken.None);
            var (wired, direct) = (pack.Bench.Bms!.Read(pack.Rig.Clock.Now), twin.Bench.Bms!.Read(twin.Clock.Now));
            Assert.True(wired.LinkIsSound, wired.LinkFault);
            Assert.Equal(
                [direct.Voltage, direct.Current, .. direct.Cells], [wired.Voltage, wired.Current, .. wired.Cells]);
            pack.Wait(1);
        }
    }

    [Theory]
    [InlineData("reference-motorcycle")]
    [InlineData("adaptive-10s")]
    public void An_unplugged_adapter_is_a_fault_of_the_link_from_that_scan_on(string name)
    {
        using var pack = new WiredPack(name, ["can-adapter-unplugged"]);
        pack.Simulated.ExpectedDuration = TimeSpan.FromSeconds(20);

        var isSound = Enumerable.Range(2, 30).Select(_ =>
        {
            var reading = pack.Bench.Bms!.Read(pack.Rig.Clock.Now);
            pack.Wait(1);
            return reading.LinkIsSound;
        });

        Assert.Equal(Enumerable.Range(2, 30).Select(second => second < 10), [.. isSound]);
    }
}
