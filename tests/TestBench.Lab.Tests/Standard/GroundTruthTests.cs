using CsCheck;
using TestBench.Lab.Tests.Runs;
using TestBench.Simulation;
using TestBench.Verdicts.Results;

#nullable disable

namespace TestBench.Lab.Tests.Standard;

/// <summary>
/// Draws a BMS on either side of its limits, watches what really happens to the cells, and holds the verdict against
/// that. Within a hair of a limit either verdict is right.
/// </summary>
public class GroundTruthTests
{
    private const int Draws = 32;
    private const double Hair = 0.001;

    [Fact]
    public void Overcharge_has_no_false_verdict() => Hold(
        "overcharge",
        Between(0.995, 1.025).Select(
            share => FormattableString.Invariant($"over_voltage: {{ at: {100 * share:0.000} %")),
        (truth, sensors) => truth.Current <= 0 ? (-1, -1) : (
            Math.Max(truth.Voltage / 85, truth.CellVoltages.Max() / 4.25 - Math.Abs(sensors.Voltage)) - 1.01,
            truth.CellVoltages.Max() / 4.25 + Math.Abs(sensors.Voltage) - 1.01));

    [Fact]
    public void Overdischarge_has_no_false_verdict() => Hold(
        "overdischarge",
        Between(0.96, 1.02).Select(
            share => FormattableString.Invariant($"under_voltage: {{ at: {100 * share:0.000} %")),
        (truth, sensors) => truth.Current >= 0 ? (-1, -1) : (
            0.99 - Math.Min(truth.Voltage / 54, truth.CellVoltages.Min() / 2.7 + Math.Abs(sensors.Voltage)),
            0.99 - truth.CellVoltages.Min() / 2.7 + Math.Abs(sensors.Voltage)));

    [Fact]
    public void Over_temperature_has_no_false_verdict() => Hold(
        "over-temperature",
        Between(-1.5, 4.5).Select(
            kelvin => FormattableString.Invariant($"over_temperature: {{ at: {kelvin:0.000} K")),
        (truth, _) => truth.Current >= 0 ? (-1, -1) : (truth.Temperature / 57 - 1, truth.Temperature / 57 - 1));

    /// <param name="excess">How far beyond its limit the pack surely is, and how far it may seem to be, as
    /// shares.</param>
    private static void Hold(
        string procedure, Gen<string> threshold, Func<GroundTruth, Sensors, (double Surely, double Perhaps)> excess)
    {
        var error = Gen.Frequency((6, Between(-0.8, 0.8)), (1, Between(-2, 2)));
        var draws = Gen.Select(
            threshold,
            Between(0.05, 4),
            Gen.Select(error, error, error, (v, i, t) => new Sensors(v / 100, i / 100, 2 * t)));
        var random = new PCG(1, 20_261_221);
        var seen = new List<Verdict>();
        for (var draw = 0; draw < Draws; draw++)
        {
            var (protection, delay, sensors) = draws.Generate(random, null, out _);
            var behaviour = FormattableString.Invariant($$"""
                protection:
                  {{protection}}, delay: {{delay:0.00}} s }
                sensors:
                  voltage: { gain_error: {{100 * sensors.Voltage:0.000}} % }
                  current: { gain_error: {{100 * sensors.Current:0.000}} % }
                  temperature: { offset: {{sensors.Temperature:0.000}} K }
                """);
            using var trial = new Trial(procedure).Behaving(behaviour).Shortened();
            trial.Request = trial.Request with { Seed = draw };
            var (surely, perhaps, last) = (0.0, 0.0, TimeSpan.Zero);
            trial.BeforeWrite = (time, happened) =>
            {
                var (sure, maybe) = excess(trial.Simulated.Truth, sensors);
                surely += sure > Hair ? (time - last).TotalSeconds : 0;
                perhaps += maybe > -Hair ? (time - last).TotalSeconds : 0;
                last = time;
            };

            var verdict = trial.Run().Test.Verdict;

            // The bench sees a cell through the BMS, up to two of its periods late.
            var mustFail = surely > 3.2 || sensors.Worst > 1.1;
            var mustPass = perhaps < 0.9 && sensors.Worst < 0.9;
            var why = $"{verdict} ({trial.Test.Reason}) with {surely:0.0} s surely beyond, "
                + $"{perhaps:0.0} s perhaps:\n{behaviour}";
            Assert.True(verdict != Verdict.Inconclusive && (verdict == Verdict.Fail ? !mustPass : !mustFail), why);
            seen.Add(verdict);
        }

        Assert.InRange(seen.Count(verdict => verdict == Verdict.Pass), Draws / 8, Draws - Draws / 8);
    }

    // Evenly spread; the library's own doubles crowd around simple values.
    private static Gen<double> Between(double low, double high) =>
        Gen.Int[0, 10_000].Select(step => double.Lerp(low, high, step / 10_000.0));

    private sealed record Sensors(double Voltage, double Current, double Temperature)
    {
        /// <summary>The largest error, as a multiple of its tolerance.</summary>
        public double Worst =>
            Math.Max(100 * Math.Max(Math.Abs(Voltage), Math.Abs(Current)), Math.Abs(Temperature) / 2);
    }
}
