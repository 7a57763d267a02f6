using TestBench.Lab.Tests.Runs;
using TestBench.Verdicts.Results;

namespace TestBench.Lab.Tests.BmsChecks;

public sealed class BenchFaultTests
{
    [Theory]
    [InlineData("sensor-accuracy", "active-20s", "heater-too-weak")]
    [InlineData("sensor-accuracy", "neo-blits-4s", "meter-overload")]
    [InlineData("overcurrent", "active-20s", "load-cuts-off")]
    [InlineData("overcurrent", "active-20s", "charger-trips")]
    [InlineData("overcurrent", "active-20s", "power-cable-opens")]
    [InlineData("adaptive-current-protection", "adaptive-10s", "load-cuts-off")]
    [InlineData("soc-window", "adaptive-10s", "charger-trips")]
    [InlineData("soc-window", "adaptive-10s", "power-cable-opens")]
    [InlineData("charge-over-temperature", "active-20s", "heater-too-weak")]
    [InlineData("fan-control", "neo-blits-4s", "can-adapter-unplugged")]
    [InlineData("balancing-rate", "active-20s", "can-adapter-unplugged")]
    [InlineData("gauge-learning-cycle", "golf-48v", "can-adapter-unplugged")]
    [InlineData("soc-accuracy", "lead-acid-12v", "meter-overload")]
    [InlineData("capacity", Trial.Motorcycle, "ambient-too-warm")]
    [InlineData("pulse-resistance", Trial.Motorcycle, "meter-overload")]
    public void A_fault_of_the_bench_is_never_the_packs_verdict(string procedure, string pack, string fault)
    {
        using var trial = new Trial(procedure, pack).Faults(fault).Run();

        trial.Expect(Verdict.Inconclusive);
    }

    [Fact]
    public void A_chamber_that_cannot_reach_the_fans_temperature_proves_nothing()
    {
        using var trial = new Trial("fan-control", "neo-blits-4s").Behaving("bench: { chamber_hottest: 33 °C }").Run();

        trial.Expect(Verdict.Inconclusive);
    }

    [Fact]
    public void A_trip_on_voltage_does_not_pass_for_one_on_current()
    {
        const string OpensOnVoltage = """
            protection:
              over_discharge_current: { enabled: no }
              under_voltage: { at: 76.3 V }
            """;

        using var trial = new Trial("overcurrent", "active-20s").Behaving(OpensOnVoltage).Run();

        trial.Expect(Verdict.Inconclusive, "not for its current");
    }
}
