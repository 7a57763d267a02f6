using TestBench.Core.Channels;
using TestBench.Core.Files;
using TestBench.Lab.Tests.Runs;
using TestBench.Verdicts.Results;

#nullable disable

namespace TestBench.Lab.Tests.Standard;

/// <summary>Reads from the record what the bench did, and holds it against the standard's own numbers.</summary>
public class AppliedStimulusTests
{
    [Theory]
    [InlineData(Trial.Motorcycle, "sni-motorcycle", 102, 20 / 3.0, 0)]
    [InlineData(Trial.Motorcycle, "un-r136", 102, 20 / 3.0, 0)]
    [InlineData(Trial.Molina, "sni-motorcycle", 120, 10, 0)]
    [InlineData(Trial.Car, "sni-car", 489.6, 250, 75)]
    [InlineData(Trial.Car, "iso-12405-1", 489.6, 250, 75)]
    public void Overcharge_current_and_ceiling(string pack, string standard, double ceiling, double first, double then)
    {
        double[] currents = then == 0 ? [first] : [first, then];
        using var trial = new Trial("overcharge", pack, standard).Run();

        var faults = Steps(trial, "fault");
        Assert.Equal(currents.Length, faults.Count);
        foreach (var (fault, current) in faults.Zip(currents))
        {
            var samples = trial.Samples(Channel.Current, fault);
            Assert.Equal(current, samples.Max(), current / 1000);
            Assert.Equal(ceiling, trial.Samples(Channel.TerminalVoltage, fault).Max(), 0.1);
            Assert.Equal(Seconds(fault) * 10, samples.Count, 1.0);
            Assert.InRange(samples.Count(sample => sample == 0), 100, 103);
        }

        Assert.Equal(1, trial.Samples(Channel.Soc, faults[0])[0], 0.002);
        Assert.Equal(3600, Seconds(trial.Test.Steps[^1]));
    }

    [Theory]
    [InlineData(Trial.Motorcycle, "sni-motorcycle", 20 / 3.0)]
    [InlineData(Trial.Motorcycle, "un-r136", 20 / 3.0)]
    [InlineData(Trial.Car, "sni-car", 50)]
    [InlineData(Trial.Car, "iso-12405-1", 50)]
    public void Overdischarge_current(string pack, string standard, double current)
    {
        using var trial = new Trial("overdischarge", pack, standard).Run();

        var fault = Assert.Single(Steps(trial, "fault"));
        Assert.Equal(-current, trial.Samples(Channel.Current, fault).Min(), current / 1000);
        Assert.All(trial.Samples(Channel.SetVoltage, fault), floor => Assert.Equal(0, floor));
    }

    [Theory]
    [InlineData(Trial.Motorcycle, "sni-motorcycle", 0.005, 1)]
    [InlineData(Trial.Car, "sni-car", 0.1, 2)]
    public void Short_circuit_resistance_capture_and_observation(
        string pack, string standard, double ohms, double hours)
    {
        using var trial = new Trial("short-circuit", pack, standard).Run();

        var shot = Assert.Single(trial.Test.Captures).Waveform;
        Assert.Equal(1e-4, shot.Interval, 1e-9);
        Assert.Equal(-shot.Current.Min(), trial.Measured("peak_current"), 1e-3);
        Assert.Equal(0.003, trial.Measured("shut_off_time"), 0.0003);
        Assert.Equal(0.6 * ohms, trial.Measured("loop_resistance"), 0.01 * ohms);
        Assert.Equal(ohms, trial.Check("loop-resistance").Limit.Value.Value, 1e-9);
        Assert.Equal(hours * 3600, Seconds(trial.Test.Steps[^1]));
    }

    [Fact]
    public void Over_temperature_heats_steadily_to_10_K_above_the_limit_at_a_twentieth_of_1C()
    {
        using var trial = new Trial("over-temperature").Run();

        var fault = Assert.Single(Steps(trial, "fault"));
        Assert.Equal(65, trial.Samples(Channel.Ambient, fault).Max(), 0.1);
        Assert.Equal(45, trial.Samples(Channel.Ambient, fault.Start, fault.Start + TimeSpan.FromMinutes(20))[^1], 0.5);
        Assert.Equal(-1, trial.Samples(Channel.Current, fault).Min(), 0.001);
    }

    [Theory]
    [InlineData(true, 20)]
    [InlineData(false, 40)]
    public void Preconditioning_is_at_2C_unless_the_supplier_gives_a_current(bool isGiven, double current)
    {
        using var trial = WithPack(
            "preconditioning", "sni-motorcycle", "discharge_current: 1C", isGiven ? "discharge_current: 1C" : "");

        var discharges = Steps(trial.Run(), "down/run");
        Assert.Equal(2, discharges.Count);
        Assert.All(discharges, step => Assert.Equal(-current, trial.Samples(Channel.Current, step).Average(), 0.01));
        Assert.All(Steps(trial, "rest/wait"), rest => Assert.InRange(Seconds(rest), 1800, 6 * 3600));
    }

    [Theory]
    [InlineData(Trial.Motorcycle, "sni-motorcycle", 60, 6, 1)]
    [InlineData(Trial.Motorcycle, "un-r136", 60, 6, 1)]
    [InlineData(Trial.Car, "sni-car", 85, 1, 4)]
    [InlineData(Trial.Car, "iso-12405-1", 85, 1, 4)]
    public void Thermal_cycle_dwells(string pack, string standard, double hot, double hours, int cycles)
    {
        using var trial = new Trial("thermal-cycle", pack, standard).Run();

        var dwells = Steps(trial, "dwell");
        Assert.Equal(10, dwells.Count);
        foreach (var (index, dwell) in dwells.Index())
        {
            Assert.Equal(hours * 3600, Seconds(dwell));
            Assert.All(
                trial.Samples(Channel.Ambient, dwell), air => Assert.Equal(index % 2 == 0 ? hot : -40, air, 2.0));
        }

        Assert.All(Steps(trial, "change"), change => Assert.InRange(Seconds(change), 1, 1800));
        Assert.Equal(cycles, Steps(trial, "cycle").Count);
        Assert.InRange(trial.Samples(Channel.Soc, dwells[0])[0], 0.499, pack == Trial.Car ? 0.501 : 1);
    }

    [Fact]
    public void Dewing_follows_its_table_five_times()
    {
        (int Minute, double Celsius, double Humidity)[] table =
        [
            (30, 25, 0.98), (60, 25, 0.98), (135, 52.5, 0.98), (210, 80, 0.98), (240, 80, 0.98), (270, 52, 0.76),
            (300, 25, 0.55),
        ];
        using var trial = new Trial("dewing", Trial.Car).Run();

        var cycles = trial.Test.Steps.Where(step => !step.IsGroup && Seconds(step) == 5 * 3600).ToList();
        Assert.Equal(5, cycles.Count);
        foreach (var cycle in cycles)
        {
            var (air, humidity) = (trial.Samples(Channel.Ambient, cycle), trial.Samples(Channel.Humidity, cycle));
            Assert.All(table, point => Assert.Equal(point.Celsius, air[point.Minute * 60 - 1], 0.5));
            Assert.All(table, point => Assert.Equal(point.Humidity, humidity[point.Minute * 60 - 1], 0.02));
        }
    }

    [Theory]
    [InlineData("sni-car", 1, false, 12.13, new[] { 105, 420, 525, 700, 1085, 1260 })]
    [InlineData("iso-12405-1", 2, true, 9.27, new[] { 75, 300, 375, 500, 775, 900 })]
    [InlineData("sni-car", 3, false, 12.13, new[] { 60, 240, 300, 400, 620, 720 })]
    public void Random_vibration_has_its_rms_while_the_chamber_follows_its_table(
        string standard, int samples, bool isUnderPassengers, double rmsOfY, int[] minutes)
    {
        using var trial = new Trial("vibration", Trial.Car, standard)
            .Set("vibration.samples", $"{samples}")
            .Set("vibration.under_passengers", $"{isUnderPassengers}")
            .Run();

        var axes = Steps(trial, "vibrate");
        Assert.Equal(
            [9.24, rmsOfY, 14.15],
            axes.Select(axis => Math.Round(trial.Samples(Channel.ShakerLevel, axis).Average(), 2)));
        foreach (var axis in axes)
        {
            var air = trial.Samples(Channel.Ambient, axis);
            Assert.Equal(minutes[^1] * 60, Seconds(axis));
            Assert.Equal([-40, -40, 25, 75, 75, 25], minutes.Select(minute => Math.Round(air[minute * 60 - 1])));
        }

        Assert.Empty(trial.Result.Deviations);
    }

    [Theory]
    [InlineData("sni-motorcycle", "11.9 kg", 80, 50.3)]
    [InlineData("sni-motorcycle", "12 kg", 20, 25.2)]
    [InlineData("un-r136", "11.9 kg", 80, 50.3)]
    [InlineData("un-r136", "12 kg", 20, 25.2)]
    public void The_sweep_has_its_crossovers(string standard, string mass, double top, double topFrom)
    {
        using var trial = WithPack("vibration", standard, "10 kg", mass).Run();

        var sweeps = Assert.Single(Steps(trial, "sweeps"));
        var frequencies = trial.Samples(Channel.ShakerFrequency, sweeps);
        var points = frequencies.Zip(trial.Samples(Channel.ShakerLevel, sweeps), (hertz, level) => (hertz, level))
            .ToList();
        Assert.Equal(3 * 3600, Seconds(sweeps));
        Assert.Equal((7, 200), (Math.Round(frequencies.Min()), Math.Round(frequencies.Max())));
        Assert.Equal(12, frequencies.Zip(frequencies.Skip(1)).Count(pair => pair.First < 100 && pair.Second >= 100));
        Assert.Equal(17.8, points.Where(point => point.level <= 10.001).Max(point => point.hertz), 0.2);
        Assert.Equal(topFrom, points.Where(point => point.level >= top - 0.001).Min(point => point.hertz), 0.4);
        Assert.Equal(top, points.Max(point => point.level), 0.001);
    }

    [Theory]
    [InlineData("sni-car", "10 kg", 500, 10, 15)]
    [InlineData("iso-12405-1", "10 kg", 500, 6, 10)]
    [InlineData("sni-motorcycle", "11.9 kg", 1500, 10, 5)]
    [InlineData("sni-motorcycle", "12 kg", 500, 15, 5)]
    [InlineData("un-r136", "11.9 kg", 1500, 6, 3)]
    [InlineData("un-r136", "12 kg", 500, 11, 3)]
    public void Shocks_on_six_faces(string standard, string mass, double peak, int milliseconds, int pulses)
    {
        using var trial = WithPack("mechanical-shock", standard, "10 kg", mass).Run();
        using var record = trial.Open();

        var faces = Steps(trial, "shock");
        Assert.Equal(6, faces.Select(face => face.Title).Distinct().Count());
        Assert.All(faces, face => Assert.Equal(pulses, trial.Samples(Channel.ShakerPulses, face).Max()));
        Assert.All(faces, face => Assert.Equal(peak, trial.Samples(Channel.ShakerLevel, face).Max()));
        Assert.Equal(
            6,
            record.Events.Count(happened =>
                happened.Text.En.EndsWith($", {milliseconds} ms.", StringComparison.Ordinal)));
    }

    [Fact]
    public void Six_drops_from_1_m_with_the_pack_nearly_full()
    {
        using var trial = new Trial("drop").Run();

        var drops = trial.Test.Answers.Where(answer => answer.Question.En.Contains("from 1 m onto flat concrete"))
            .ToList();
        Assert.Equal(6, drops.Select(drop => drop.Question).Distinct().Count());
        Assert.InRange(trial.Samples(Channel.Soc, TimeSpan.Zero, drops[0].Time)[^1], 0.9, 1);
    }

    [Fact]
    public void Storage_is_at_80_percent_at_room_temperature_and_at_40_degrees()
    {
        using var trial = new Trial("cell-balancing").Set("balancing.times", "[24 h]").Run();

        var storages = Steps(trial, "store");
        Assert.Equal([25, 40], storages.Select(one => Math.Round(trial.Samples(Channel.Ambient, one).Average())));
        Assert.All(storages, one => Assert.Equal(0.8, trial.Samples(Channel.Soc, one)[0], 0.001));
        Assert.All(storages, one => Assert.Equal(1, trial.Samples(Channel.AuxiliaryOn, one).Min()));
    }

    private static double Seconds(StepResult step) => Math.Round((step.End - step.Start).TotalSeconds, 3);

    private static List<StepResult> Steps(Trial trial, string name)
    {
        trial.Expect(Verdict.Pass);
        return [.. trial.Test.Steps.Where(step => $"/{step.Path}".EndsWith($"/{name}", StringComparison.Ordinal))];
    }

    private static Trial WithPack(string procedure, string standard, string old, string replacement)
    {
        var trial = new Trial(procedure, "changed", standard);
        var declaration = File.ReadAllText(Repository.Path("rigs/packs/reference-motorcycle.yaml"));
        Assert.Contains(old, declaration);
        trial.Files.With(FileKind.Pack, "changed", declaration.Replace(old, replacement));
        return trial;
    }
}
