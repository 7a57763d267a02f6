using System.Globalization;

namespace TestBench.Simulation.Tests.Cells.Fitting;

/// <param name="Current">Positive charges. It flowed since the sample before.</param>
/// <param name="Temperature">NaN where it was not measured.</param>
internal readonly record struct Sample(double Time, double Current, double Voltage, double Temperature);

/// <summary>A published test of one cell, from full.</summary>
internal sealed record Measurement(string Name, IReadOnlyList<Sample> Samples)
{
    public double Charge => -Samples.Zip(Samples.Skip(1), (a, b) => b.Current * (b.Time - a.Time)).Sum();

    public static Measurement Dmegc(string rate) => Discharge(
        $"dmegc_inr18650_25degC_{rate}.csv",
        row => new(Number(row[0]), -Number(row[1]), Number(row[2]), Number(row[3])));

    public static Measurement LgM50(string rate) => LgM50At(25, rate);

    public static Measurement LgM50At(int celsius, string rate) => Discharge(
        $"lg_m50_{celsius}degC_{rate}.bdf.csv",
        row => new(Number(row[0]), Number(row[2]), Number(row[1]), Number(row[3])));

    public static Measurement A123Slow() => Discharge(
        "arbin_a123_lfp_25degC_slow_discharge.csv",
        row => new(Number(row[1]), Number(row[6]), Number(row[7]), double.NaN));

    public static Measurement A123Dynamic() => Read(
        "a123_lfp_25degC_dynamic_start.csv", row => new(Number(row[0]), -Number(row[2]), Number(row[3]), double.NaN));

    /// <summary>One of the battery's six cells.</summary>
    public static Measurement LeadAcid(string current) => Discharge(
        $"lead_acid_12V_{current}.csv",
        row => new(
            TimeSpan.FromTicks(DateTime.Parse(row[0], CultureInfo.InvariantCulture).Ticks).TotalSeconds,
            -Number(row[2]),
            Number(row[1]) / 6,
            double.NaN));

    public Measurement Take(int count) => this with { Samples = [.. Samples.Take(count)] };

    /// <summary>At most about 300 samples, evenly in time, from the last at rest to the last under load.</summary>
    private static Measurement Discharge(string file, Func<string[], Sample> read)
    {
        var all = Read(file, read).Samples.ToList();
        var loaded = all.Min(sample => sample.Current) / 2;
        var first = all.FindIndex(sample => sample.Current < loaded);
        var last = all.FindLastIndex(sample => sample.Current < loaded);
        var spacing = (all[last].Time - all[first].Time) / 300;

        // Where a logger is slow at rest, the load came on only shortly before its first loaded sample.
        List<Sample> kept = [all[first - 1] with { Time = Math.Max(all[first - 1].Time, all[first].Time - 10) }];
        for (var i = first; i <= last; i++)
        {
            if (i == first || i == last || all[i].Time - kept[^1].Time >= spacing)
            {
                kept.Add(all[i]);
            }
        }

        return new Measurement(file, kept);
    }

    private static Measurement Read(string file, Func<string[], Sample> read) => new(
        file,
        [
            .. File.ReadLines(Repository.SharedData($"cells/{file}")).Skip(1)
                .Select(line => read(line.Split(',')))
                .Where(sample => !double.IsNaN(sample.Voltage))
                .OrderBy(sample => sample.Time),
        ]);

    private static double Number(string text) =>
        text.Trim().Length == 0 ? double.NaN : double.Parse(text, CultureInfo.InvariantCulture);
}
