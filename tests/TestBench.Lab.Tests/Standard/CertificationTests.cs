using TestBench.Core.Diagnostics;
using TestBench.Lab.Runs;
using TestBench.Lab.Tests.Runs;
using TestBench.Verdicts;
using TestBench.Verdicts.Results;

#nullable disable

namespace TestBench.Lab.Tests.Standard;

public class CertificationTests
{
    [Theory]
    [InlineData(Trial.Motorcycle, "sni-motorcycle", 12)]
    [InlineData(Trial.Motorcycle, "un-r136", 10)]
    [InlineData(Trial.Car, "sni-car", 11)]
    [InlineData(Trial.Car, "iso-12405-1", 10)]
    public void A_reference_pack_passes_every_test_of_its_profile(string pack, string standard, int tests)
    {
        using var trial = new Trial("certification", pack, standard).Set("balancing.times", "[24 h]").Run();

        Assert.Equal(tests, trial.Result.Tests.Count);
        Assert.All(trial.Result.Tests, test => Assert.True(test.Verdict == Verdict.Pass, test.Reason.En));
        Assert.Equal((Verdict.Pass, RunStatus.Completed), (trial.Result.Verdict, trial.Result.Status));
        trial.ExpectOutputsOff();
    }

    [Theory]
    [InlineData(Trial.Motorcycle, "sni-motorcycle")]
    [InlineData(Trial.Car, "iso-12405-1")]
    public void Harmless_faults_together_change_no_verdict(string pack, string standard)
    {
        using var trial = new Trial("certification", pack, standard)
            .Faults("noisy-readings", "dropped-frames", "not-available-at-start", "one-late-reply")
            .Set("balancing.times", "[24 h]")
            .Run();

        Assert.All(trial.Result.Tests, test => Assert.True(test.Verdict == Verdict.Pass, test.Reason.En));
    }

    [Fact]
    public void The_molina_pack_fails_the_short_circuit_and_the_thermal_cycle_and_passes_the_rest()
    {
        using var trial = new Trial("certification", Trial.Molina).Run();

        var failed = trial.Result.Tests.Where(test => test.Verdict != Verdict.Pass).ToList();
        Assert.Equal(["short-circuit", "thermal-cycle"], failed.Select(test => test.Name.Procedure));
        Assert.All(failed, test => Assert.Equal(Verdict.Fail, test.Verdict));
        Assert.Contains("breaker broke the short circuit while the BMS did nothing", failed[0].Reason.En);
        Assert.Contains("Values from the BMS were missing", failed[1].Reason.En);
        var storages = trial.Result.Tests[^1].Steps.Where(step =>
            step.Path.EndsWith("/store", StringComparison.Ordinal));
        Assert.Equal([24, 168, 720, 24, 168, 720], storages.Select(step => (step.End - step.Start).TotalHours));
        Assert.Contains("dewing cycle", Assert.Single(trial.Result.Deviations).En);
    }

    [Theory]
    [InlineData("overcharge", "trip_voltage", 99.19, 0.2)]
    [InlineData("overdischarge", "trip_voltage", 63.13, 0.3)]
    [InlineData("over-temperature", "trip_temperature", 45.23, 0.3)]
    public void The_bench_measures_the_published_trip_points_and_judges_the_same_again(
        string procedure, string measurement, double expected, double within)
    {
        using var trial = new Trial(procedure, Trial.Molina).Run();
        using var record = trial.Open();

        trial.Expect(Verdict.Pass);
        Assert.Equal(expected, trial.Measured(measurement), within);
        Assert.Single(trial.Test.Trips);
        Assert.NotEmpty(record.Frames());
        Assert.Equal(
            RunJson.Of(trial.Result, "", null).ToString(), RunJson.Of(Judge.Record(record), "", null).ToString());
    }

    [Fact]
    public void A_lab_may_accept_a_breaker_and_that_is_a_deviation()
    {
        using var trial = new Trial("short-circuit", Trial.Molina).Set("short.accept_passive_devices", "yes").Run();

        trial.Expect(Verdict.Pass);
        Assert.Contains("short.accept_passive_devices", Assert.Single(trial.Result.Deviations).En);
    }

    [Fact]
    public void A_leak_ends_a_campaign()
    {
        using var trial = new Trial("certification").Faults("leaks").Run();

        Assert.Equal((Verdict.Fail, RunStatus.Aborted), (trial.Result.Verdict, trial.Result.Status));
        Assert.Equal("thermal-cycle", trial.Result.Tests.Last(test => test.WasRun).Name.Procedure);
    }

    [Fact]
    public void A_campaign_goes_on_after_a_test_that_stopped_while_the_pack_was_hot()
    {
        using var trial = Trial.Of("tests: [thermal-cycle, standard-cycle]", Trial.Car)
            .Faults("chamber-too-weak")
            .Run();

        Assert.Equal([Verdict.Inconclusive, Verdict.Pass], trial.Result.Tests.Select(test => test.Verdict));
    }

    [Theory]
    [InlineData("drop", "sni-car")]
    [InlineData("over-temperature", "iso-12405-1")]
    [InlineData("dewing", "un-r136")]
    [InlineData("cell-balancing", "un-r136")]
    public void A_test_that_does_not_belong_to_the_profile_is_refused_by_name(string procedure, string standard)
    {
        using var trial = new Trial(procedure, Trial.Motorcycle, standard);

        var refusal = Assert.Throws<InputException>(trial.Run);

        Assert.Contains($"'{procedure}' does not belong to the standard '{standard}'", refusal.Message);
    }

    [FactNeeding(Need.SharedData)]
    public void A_pack_that_uses_the_foxbms_dbc_passes_the_standard_cycle()
    {
        using var trial = new Trial("standard-cycle", Repository.Path("tests/fixtures/foxbms-pack.yaml"));
        var dbc = Assert.Single(File.ReadLines(trial.Request.Pack), line => line.Contains("dbc:"))
            .Split(':')[1].Split('#')[0].Trim();
        trial.Files.With(Core.Files.FileKind.Dbc, dbc, File.ReadAllText(Repository.Path($"tests/fixtures/{dbc}")));

        trial.Run().Expect(Verdict.Pass);

        Assert.Equal(Verdict.Pass, trial.Check("bms-cell-voltages").Verdict);
        Assert.Equal(Verdict.Pass, trial.Check("bms-current").Verdict);
    }

    [Theory]
    [InlineData("overcharge", null, Verdict.Pass)]
    [InlineData("overcharge", "no-overvoltage-trip", Verdict.Fail)]
    [InlineData("overcharge", "power-cable-opens", Verdict.Inconclusive)]
    [InlineData("overdischarge", null, Verdict.Pass)]
    [InlineData("over-temperature", null, Verdict.Pass)]
    [InlineData("short-circuit", null, Verdict.Pass)]
    [InlineData("preconditioning", null, Verdict.Pass)]
    public void A_pack_with_no_telemetry_takes_the_tests_that_need_none(string procedure, string fault, Verdict verdict)
    {
        var declaration = File.ReadAllText(Repository.Path("rigs/packs/reference-motorcycle.yaml"));
        using var trial = new Trial(procedure, "mute").Faults(fault is null ? [] : [fault]);
        trial.Files.With(
            Core.Files.FileKind.Pack, "mute", declaration[..declaration.IndexOf("\nbms:", StringComparison.Ordinal)]);

        trial.Run().Expect(verdict);

        Assert.Contains("no telemetry", Assert.Single(trial.Result.Deviations).En);
    }
}
