using TestBench.Lab.Tests.Runs;
using TestBench.Verdicts.Results;

namespace TestBench.Lab.Tests.BmsChecks;

public sealed class BrokenClaimTests
{
    private const string Adaptive = "adaptive-10s";
    private const string Active = "active-20s";
    private const string Neo = "neo-blits-4s";

    [Theory]
    [InlineData("sensor-accuracy", Adaptive, "sensors: { voltage: { gain_error: -1.2 % } }", "voltage-error")]
    [InlineData("sensor-accuracy", Adaptive, "sensors: { current: { offset: 10 mA } }", "current-error")]
    [InlineData("sensor-accuracy", Adaptive, "sensors: { temperature: { gain_error: -5 % } }", "temperature-error")]
    [InlineData("overcurrent", Active, "protection: { over_charge_current: { at: 103.5 % } }", "opens-above-limit")]
    [InlineData("overcurrent", Active, "protection: { over_discharge_current: { enabled: no } }", "opens-above-limit")]
    [InlineData("overcurrent", Active, "protection: { over_discharge_current: { delay: 1.3 s } }", "opens-above-limit")]
    [InlineData("overcurrent", Active, "protection: { over_charge_current: { at: 96.5 % } }", "holds-below-limit")]
    [InlineData("overcurrent", Active, "contactor: { welded: yes }", "opens-above-limit")]
    [InlineData("overcurrent", Active, "contactor: { recloses_after: 2 s }", "opens-above-limit")]
    [InlineData(
        "adaptive-current-protection", Adaptive, "protection: { trip_index: { at: 62.5 } }", "opens-above-limit")]
    [InlineData("adaptive-current-protection", Adaptive, "protection: { trip_index: { at: 57 } }", "holds-below-limit")]
    [InlineData("soc-window", Adaptive, "protection: { high_soc: { at: 86.5 % } }", "ends-charge")]
    [InlineData("soc-window", Adaptive, "protection: { low_soc: { at: 41.5 % } }", "ends-discharge")]
    [InlineData("soc-window", Adaptive, "sensors: { current: { gain_error: -8 % } }", "window-width")]
    [InlineData(
        "charge-over-temperature", Active, "protection: { over_temperature: { at: 2.5 K } }", "temperature-limit")]
    [InlineData(
        "charge-over-temperature", Active, "protection: { over_temperature: { at: -2.5 K } }", "holds-below-limit")]
    [InlineData("fan-control", Neo, "fan: { enabled: no }", "fan-starts")]
    [InlineData("fan-control", Neo, "fan: { at: -3 K }", "fan-starts")]
    [InlineData("fan-control", Neo, "fan: { hysteresis: 9 K }", "fan-stops")]
    [InlineData("fan-control", Neo, "answers: { fan_turns: no }", "fan-turns")]
    [InlineData("balancing-rate", Active, "balancing: { enabled: no }", "spread-shrinks")]
    [InlineData(
        "gauge-learning-cycle", "lead-acid-12v", "sensors: { current: { gain_error: 4 % } }", "learned-capacity")]
    [InlineData("soc-accuracy", Trial.Motorcycle, "gauge: { soc_error: -2.5 % }", "soc-error")]
    [InlineData("capacity", Trial.Motorcycle, "cells: { capacity: 78 % }", "state-of-health")]
    [InlineData("pulse-resistance", Trial.Motorcycle, "cells: { capacity: 60 % }", "resistance")]
    public void A_unit_that_breaks_one_claim_fails_on_that_claim(string procedure, string pack, string unit, string id)
    {
        using var trial = new Trial(procedure, pack).Behaving(unit).Run();

        trial.Expect(Verdict.Fail);
        Assert.Equal(id, Assert.Single(trial.Test.Criteria, check => check.Verdict == Verdict.Fail).Id);
    }
}
