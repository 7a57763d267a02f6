using TestBench.Lab.Tests.Runs;
using TestBench.Verdicts.Results;

namespace TestBench.Lab.Tests.BmsChecks;

/// <summary>The bench finds, on each simulated unit, what its makers published.</summary>
public sealed class PublishedResultTests
{
    [Fact]
    public void The_adaptive_pack_trips_within_3_percent_of_its_index_at_every_temperature()
    {
        using var trial = new Trial("adaptive-current-protection", "adaptive-10s").Run();

        trial.Expect(Verdict.Pass);
        Assert.InRange(trial.Measured("lowest_trip_index"), 61.04, 61.7);
        Assert.InRange(trial.Measured("highest_trip_index"), 61.04, 61.7);
        var boundary = trial.Test.Charts[0].Series[0];
        Assert.Equal(3, boundary.X.Count);
        Assert.All(boundary.X.Zip(boundary.Y), point => Assert.Equal(61.2, 8.75 * point.Second + point.First, 0.5));
    }

    [Fact]
    public void The_adaptive_pack_keeps_its_SOC_window()
    {
        using var trial = new Trial("soc-window", "adaptive-10s").Run();

        trial.Expect(Verdict.Pass);
        Assert.Equal(0.85, trial.Measured("high_soc"), 0.001);
        Assert.Equal(0.40, trial.Measured("low_soc"), 0.001);
    }

    [Fact]
    public void The_adaptive_pack_ends_a_charge_at_45_degrees()
    {
        using var trial = new Trial("charge-over-temperature", "adaptive-10s").Run();

        trial.Expect(Verdict.Pass);
        Assert.Equal(45.19, trial.Measured("trip_temperature"), 0.05);
    }

    [Fact]
    public void The_active_pack_opens_on_over_current_in_both_directions()
    {
        using var trial = new Trial("overcurrent", "active-20s").Run();

        trial.Expect(Verdict.Pass);
        Assert.Equal(20.4, trial.Measured("discharge_trip_current"), 0.22);
        Assert.Equal(10.61, trial.Measured("charge_trip_current"), 0.11);
        Assert.Equal(0.45, trial.Measured("discharge_reaction_time"), 0.1);
    }

    [Fact]
    public void The_active_pack_moves_charge_into_its_low_cell()
    {
        using var trial = new Trial("balancing-rate", "active-20s").Run();

        trial.Expect(Verdict.Pass);
        Assert.Equal(0.1, trial.Measured("first_spread"), 0.005);
        Assert.InRange(trial.Measured("lowest_cell_rise"), 0.05, 0.1);
    }

    [Fact]
    public void Neo_Blits_starts_its_fan_at_35_degrees()
    {
        using var trial = new Trial("fan-control", "neo-blits-4s").Run();

        trial.Expect(Verdict.Pass);
        Assert.Equal(35, trial.Measured("fan_on_temperature"), 0.1);
    }

    [Fact]
    public void Neo_Blits_fails_sensor_accuracy_on_voltage_and_current_only()
    {
        using var trial = new Trial("sensor-accuracy", "neo-blits-4s").Run();

        trial.Expect(Verdict.Fail);
        Assert.Equal(
            ["cell-voltage-error", "current-error", "voltage-error"],
            trial.Test.Criteria.Where(check => check.Verdict != Verdict.Pass).Select(check => check.Id).Order());
        Assert.Equal(Verdict.Pass, trial.Check("temperature-error").Verdict);
        Assert.Equal(0.0208, trial.Measured("voltage_error"), 0.004);
        Assert.Equal(0.0144, trial.Measured("current_error"), 0.0005);
        Assert.Equal(3, trial.Test.Charts.Count);
    }

    [Fact]
    public void The_12_V_gauge_learns_a_capacity_of_6_82_Ah()
    {
        using var trial = new Trial("gauge-learning-cycle", "lead-acid-12v").Run();

        trial.Expect(Verdict.Pass);
        Assert.Equal(6.821, trial.Measured("gauge_capacity") / 3600, 0.02);
        Assert.Equal(0.947, trial.Measured("soh"), 0.003);
    }

    [Fact]
    public void The_12_V_gauge_is_5_2_points_off()
    {
        using var trial = new Trial("soc-accuracy", "lead-acid-12v").Run();

        trial.Expect(Verdict.Fail, "state of charge");
        Assert.Equal(0.052, trial.Measured("soc_error"), 0.001);
    }

    [Fact]
    public void The_golf_carts_gauge_stays_at_status_5()
    {
        using var trial = new Trial("gauge-learning-cycle", "golf-48v").Run();

        trial.Expect(Verdict.Fail, "status");
        Assert.Equal(5, trial.Measured("status"));
    }
}
