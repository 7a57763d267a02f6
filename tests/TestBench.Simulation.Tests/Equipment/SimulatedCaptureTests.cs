using TestBench.Core.Roles;
using static TestBench.Simulation.Tests.Rehearsal;

namespace TestBench.Simulation.Tests.Equipment;

public sealed class SimulatedCaptureTests
{
    [Theory]
    [InlineData(Car, null, 0.06)]
    [InlineData(Motorcycle, null, 0.003)]
    [InlineData(Motorcycle, "short-too-resistive", 0.015)]
    public void A_short_shows_its_peak_its_loop_and_the_BMS_shutting_it_off(string pack, string? fault, double loop)
    {
        var bench = Of(pack, fault is null ? [] : [fault]);

        var shot = bench.Short();

        var peak = Array.IndexOf(shot.Current, shot.Current.Min());
        Assert.InRange(-shot.Current[peak], 1000, 5000);
        Assert.Equal(loop, shot.Voltage[peak] / -shot.Current[peak], 1e-5);
        Assert.InRange(DurationOf(shot), 0.002, 0.005);
        Assert.Equal(BmsAlarms.ShortCircuit, bench.Bms.Alarms);
    }

    [Fact]
    public void Molinas_breaker_clears_a_short_while_its_BMS_does_nothing()
    {
        var bench = Of(Molina);

        Assert.Equal(0.04, DurationOf(bench.Short()), 0.001);
        Assert.Equal((true, BmsAlarms.None), (bench.Wait(15).Bms.ContactorClosed, bench.Bms.Alarms));

        bench.Bench.ShortSwitch!.Set(false);
        Assert.Equal(0, bench.Wait(60).Meter.Voltage);
        bench.Simulated.Perform(OperatorTask.RestoreFuseOrBreaker);
        Assert.InRange(bench.Meter.Voltage, 85, 92);
    }

    [Fact]
    public void An_unprotected_short_lasts_to_the_end_of_the_shot() =>
        Assert.InRange(Of(Car, "no-short-circuit-trip").Short().Current[^1], -5000, -1000);

    [Fact]
    public void A_slow_oscilloscope_says_what_interval_it_took() =>
        Assert.Equal(0.001, Of(Car, "capture-too-slow").Short().Interval);

    [Fact]
    public void Without_a_trigger_there_is_no_shot()
    {
        var bench = Of(Car);
        bench.Bench.Capture!.Arm(new CaptureRequest(1e-4, 0.2, 250, 20_000, 1000));

        Assert.Null(bench.Discharge(50).Wait(5).Bench.Capture!.Fetch());
    }

    private static double DurationOf(Waveform shot) => shot.Current.Count(current => current < -100) * shot.Interval;
}
