using TestBench.Core.Channels;
using TestBench.Core.Roles;
using TestBench.Verdicts.Results;

#nullable disable

namespace TestBench.Lab.Tests.Runs;

public class CurrentTests
{
    [Fact]
    public void A_lead_that_comes_off_does_not_pass_for_a_current_that_has_fallen()
    {
        using var trial =
            Trial.Of("steps: [{ charge: { current: 1C, voltage: 100 V }, until: current < C/20, timeout: 3 h }]");

        trial.Faults("power-cable-opens").Run().Expect(Verdict.Inconclusive, "power lead may have come off");
    }

    [Fact]
    public void With_the_contactor_of_the_bench_stuck_open_nothing_ever_flows()
    {
        using var trial = Trial.Of("steps: [{ discharge: 1C, for: 10 s }]");
        trial.AdaptEngine = options => options with { Bench = options.Bench with { LoadContactor = null } };

        trial.Run().Expect(Verdict.Inconclusive, "No current ever flowed");
    }

    [Fact]
    public void A_trip_that_the_step_does_not_expect_stops_the_test()
    {
        using var trial = Trial.Of("steps: [{ discharge: 1C, for: 3 h }]");

        trial.Run().Expect(Verdict.Inconclusive, "which this step does not expect");
    }

    [Theory]
    [InlineData(true, Verdict.Pass)]
    [InlineData(false, Verdict.Inconclusive)]
    public void Without_sense_leads_only_the_bms_can_show_that_the_pack_opened(bool hasBms, Verdict verdict)
    {
        using var trial = Trial.Of("""
            steps:
              - charge: { current: 1C, voltage: 100 V }
                until: { tripped: pack_interrupted for 10 s }
                timeout: 3 h
                criteria: [{ id: opens, require: ended == tripped }]
            waive: [bms-*]
            """);
        trial.AdaptEngine = options => options with
        {
            Rig = options.Rig with { SensesAtPack = false },
            Bench = options.Bench with { Bms = hasBms ? options.Bench.Bms : new Wordless(options.Bench.Bms) },
        };

        trial.Run().Expect(verdict);
    }

    [Fact]
    public void A_rig_whose_only_meter_is_a_thermometer_uses_the_readings_of_its_charger_and_load()
    {
        using var trial = new Trial("overcharge");
        trial.AdaptEngine = options => options with
        {
            Rig = options.Rig with { SensesAtPack = false },
            Bench = options.Bench with { Meters = [new Thermometer(options.Bench.Meters[0])] },
        };
        trial.Files.With(
            Core.Files.FileKind.Procedure,
            "overcharge",
            File.ReadAllText(Repository.Path("procedures/overcharge.yaml")) + "waive: [references-read]\n");

        trial.Run().Expect(Verdict.Pass);

        Assert.Equal(84.9, trial.Measured("trip_voltage"), 0.1);
    }

    [Fact]
    public void A_constant_power_discharge_holds_its_power_for_a_time_that_is_no_whole_number_of_scans()
    {
        using var trial = Trial.Of(
            "steps: [{ id: run, discharge: { power: 500 W }, for: 90.5 s }]\nmeasure: { drawn: run.energy }").Run();

        trial.Expect(Verdict.Pass);
        Assert.Equal(500 * 90.5, trial.Measured("drawn"), 20.0);
        Assert.All(trial.Samples(Channel.SetPower, trial.Test.Steps[0]), power => Assert.Equal(-500, power));
    }

    private sealed class Thermometer(IMeter inner) : IMeter
    {
        public string Name => inner.Name;

        public MeterChannels Provides => MeterChannels.PackTemperature;

        public MeterReading Read() => inner.Read();
    }

    /// <summary>A BMS that tells nothing of its contactor.</summary>
    private sealed class Wordless(IBmsLink inner) : IBmsLink
    {
        public string Name => inner.Name;

        public BmsLayout Layout { get; } = inner.Layout with { HasContactor = false, Alarms = BmsAlarms.None };

        public BmsReading Read(TimeSpan now)
        {
            var reading = inner.Read(now);
            (reading.ContactorClosed, reading.Alarms) = (null, null);
            return reading;
        }

        public IReadOnlyList<CanFrame> RecentFrames(TimeSpan since) => [];
    }
}
