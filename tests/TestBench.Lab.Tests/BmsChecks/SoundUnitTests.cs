using TestBench.Core.Diagnostics;
using TestBench.Lab.Tests.Runs;
using TestBench.Verdicts.Results;

namespace TestBench.Lab.Tests.BmsChecks;

public sealed class SoundUnitTests
{
    [Theory]
    [InlineData("sensor-accuracy", Trial.Motorcycle, "noisy-readings")]
    [InlineData("sensor-accuracy", "adaptive-10s", "dropped-frames")]
    [InlineData("overcurrent", Trial.Molina, "one-late-reply")]
    [InlineData("overcurrent", Trial.Car, "noisy-readings")]
    [InlineData("overcurrent", "adaptive-10s", "not-available-at-start")]
    [InlineData("adaptive-current-protection", "adaptive-10s", "one-late-reply")]
    [InlineData("charge-over-temperature", Trial.Motorcycle, "noisy-readings")]
    [InlineData("balancing-rate", Trial.Motorcycle, "dropped-frames")]
    [InlineData("soc-accuracy", Trial.Motorcycle, "noisy-readings")]
    [InlineData("capacity", "adaptive-10s", "one-late-reply")]
    public void A_sound_unit_passes_in_spite_of_a_harmless_fault(string procedure, string pack, string fault)
    {
        using var trial = new Trial(procedure, pack).Faults(fault).Run();

        trial.Expect(Verdict.Pass);
    }

    [Fact]
    public void A_BMS_that_opens_before_the_first_scan_passes()
    {
        using var trial = new Trial("overcurrent", "active-20s")
            .Behaving("protection: { over_discharge_current: { at: 99.5 %, delay: 5 ms } }")
            .Run();

        trial.Expect(Verdict.Pass);
        Assert.Equal(20, trial.Measured("discharge_trip_current"), 0.01);
    }

    [Fact]
    public void Capacity_energy_and_run_time_agree_with_the_simulated_cells()
    {
        using var trial = new Trial("capacity").Run();

        trial.Expect(Verdict.Pass);
        Assert.Equal(1.01, trial.Measured("soh"), 0.005);
        Assert.Equal(trial.Measured("capacity") / 20, trial.Measured("run_time"), 2.0);
        Assert.InRange(trial.Measured("capacity_energy") / trial.Measured("capacity"), 72, 75);
        Assert.Equal(1, trial.Measured("charge_efficiency"), 0.005);
        Assert.InRange(trial.Measured("energy_efficiency"), 0.95, 0.99);
        Assert.Equal([5, 10, 15, 20], trial.Test.Charts[0].Series[0].X.Order());
    }

    [Fact]
    public void The_pulse_resistance_is_that_of_the_simulated_cells()
    {
        using var trial = new Trial("pulse-resistance").Run();

        // Twenty groups of 4.2 cells: 6 mΩ each, 1.1 mΩ of the RC term after 10 s, and a little from the charge taken.
        trial.Expect(Verdict.Pass);
        Assert.InRange(trial.Measured("discharge_resistance"), 20 * 0.0071 / 4.3, 20 * 0.008 / 4.1);
    }

    [Theory]
    [InlineData("adaptive-current-protection", "trip_index")]
    [InlineData("soc-window", "soc_high")]
    [InlineData("fan-control", "fan_on_temperature")]
    [InlineData("gauge-learning-cycle", "learned_status")]
    [InlineData("soc-accuracy", "soc_accuracy")]
    public void A_check_of_a_claim_that_the_pack_does_not_make_is_refused(string procedure, string key)
    {
        using var trial = new Trial(procedure, Trial.Molina);

        var refusal = Assert.Throws<InputException>(trial.Run);

        Assert.Contains(key, Assert.Single(refusal.Diagnostics).Mend, StringComparison.Ordinal);
    }
}
