using System.Globalization;
using TestBench.Records.Logs;
using TestBench.Records.Logs.Segments;

namespace TestBench.Records.Tests.Logs;

/// <summary>Real exports, against their cyclers' own counters.</summary>
public sealed class MeasuredLogTests
{
    [FactNeeding(Need.SharedData)]
    public void Every_discharge_is_within_a_thousandth_of_the_counter_or_else_of_the_trapezoid()
    {
        var expected = Expected();
        var files = expected.Keys.Where(key => key.Quantity == "discharge_1_capacity_trapezoid").Select(key => key.File)
            .ToList();
        Assert.True(files.Count > 20);
        foreach (var file in files)
        {
            var discharges = Read(file).Segments.Where(segment => segment.Kind == SegmentKind.Discharge).ToList();
            Assert.NotEmpty(discharges);
            Assert.DoesNotContain((file, $"discharge_{discharges.Count + 1}_duration"), expected.Keys);
            foreach (var (index, discharge) in discharges.Index())
            {
                double? Value(string name) =>
                    expected.TryGetValue((file, $"discharge_{index + 1}_{name}"), out var value) ? value : null;

                AssertNear(
                    file, Value("capacity_cycler") ?? Value("capacity_trapezoid"), discharge.Charge / 3600, 0.001);
                AssertNear(file, Value("energy_cycler") ?? discharge.Energy / 3600, discharge.Energy / 3600, 0.001);
                AssertNear(file, Value("end_voltage"), discharge.EndVoltage, 1e-5);
            }
        }
    }

    [TheoryNeeding(Need.SharedData)]
    [InlineData("dmegc_inr18650_25degC_pulse.csv")]
    [InlineData("a123_lfp_25degC_dynamic_start.csv")]
    public void Pulses_and_drive_cycles_add_up_to_the_net_charge(string file)
    {
        static double Out(Segment segment) => segment.Kind == SegmentKind.Charge ? -segment.Charge : segment.Charge;

        AssertNear(file, Expected()[(file, "net_discharge_trapezoid")], Read(file).Segments.Sum(Out) / 3600, 0.002);
    }

    [FactNeeding(Need.SharedData)]
    public void A_series_pack_shows_its_spread_and_its_weakest_cell()
    {
        var discharge = Read("bitrode_leaf_6s_pack_1_0c.csv").Segments[^1];

        Assert.Equal(0.478, discharge.EndSpread, 1e-5);
        Assert.Equal((1, 29.0), (discharge.LowestCell, discharge.MaxTemperature));
    }

    [FactNeeding(Need.SharedData)]
    public void Rows_whose_time_falls_to_zero_are_counted()
    {
        var warning = Assert.Single(Read("bdf_reference_rate_25degC_time_bug.bdf.csv").Warnings);

        Assert.Equal((724, "this row's time is out of order (19 times in all)"), (warning.Place.Line, warning.Problem));
    }

    private static CyclerLog Read(string file) =>
        CyclerLog.Read(Repository.SharedData($"cells/{file}"), file, new LogOptions());

    private static Dictionary<(string File, string Quantity), double> Expected() =>
        File.ReadLines(Repository.SharedData("cells/expected.csv")).Skip(1)
            .Select(line => line.Split(','))
            .ToDictionary(row => (row[0], row[1]), row => double.Parse(row[2], CultureInfo.InvariantCulture));

    private static void AssertNear(string file, double? expected, double actual, double share) =>
        Assert.True(Math.Abs(actual / expected - 1 ?? 1) <= share, $"{file}: {actual} is not {expected}");
}
