using TestBench.Core.Diagnostics;
using TestBench.Core.Files;
using TestBench.Core.Roles;
using static TestBench.Simulation.Tests.Rehearsal;

namespace TestBench.Simulation.Tests;

public sealed class SimulatedBenchTests
{
    public static TheoryData<string> Packs => [.. new TestFiles().Names(FileKind.Pack)];

    [Fact]
    public void It_starts_at_25_degrees_and_half_charge_with_everything_off()
    {
        var bench = Unpowered(Options(Motorcycle)).Wait(10);

        Assert.Equal(25, bench.Meter.PackTemperature);
        Assert.Equal(0.5, bench.Truth.Soc, 0.001);
        Assert.DoesNotContain(Enum.GetValues<Output>(), bench.Truth.IsOn);
        Assert.Equal(0, bench.Meter.Voltage);
        Assert.True(double.IsNaN(bench.Bms.Voltage));
    }

    [Theory]
    [MemberData(nameof(Packs))]
    public void Every_fault_loads_with_every_pack_alone_and_all_together(string pack)
    {
        var faults = new TestFiles().Names(FileKind.Fault);
        var options = Options(pack);

        foreach (var chosen in faults.Select(fault => new[] { fault }).Append([.. faults]))
        {
            var bench = Of(options with { Faults = chosen });
            bench.Discharge(bench.OneC / 20).Wait(20);
            Assert.InRange(bench.Truth.Current, -bench.OneC / 19, -bench.OneC / 21);
        }
    }

    [FactNeeding(Need.SharedData)]
    public void Every_listed_fault_has_a_file()
    {
        var listed = File.ReadLines(Repository.SharedData("../faults.csv")).Skip(1).Select(line => line.Split(',')[0]);

        Assert.Empty(listed.Except(new TestFiles().Names(FileKind.Fault)));
    }

    [Fact]
    public void The_same_seed_gives_the_same_readings_and_another_seed_others()
    {
        static double[] CellsWith(int seed) =>
            Of(Options(Molina) with { Seed = seed, Faults = ["noisy-readings"] }).Discharge(18).Wait(60).Bms.Cells;

        Assert.Equal(CellsWith(1), CellsWith(1));
        Assert.NotEqual(CellsWith(1), CellsWith(2));
    }

    [Fact]
    public void A_restored_bench_goes_on_exactly_as_the_original()
    {
        var original = Of(Molina, "noisy-readings").SetChamber(35).Discharge(18).Wait(600);
        original.Bench.Shaker!.Start(new SineProgram("sweep", "z", 7, 200, 900, 12, 10, 0.0008, 20));
        var copy = Of(Molina, "noisy-readings");

        Assert.True(copy.Simulated.Restore(original.Simulated.Snapshot()));

        Assert.Equal(original.UntilTrip(), copy.UntilTrip());
        Assert.Equal(original.Bench.Shaker.Read(), copy.Bench.Shaker!.Read());
        Assert.Equal(original.Simulated.Clock.UtcNow, copy.Simulated.Clock.UtcNow);
    }

    [Fact]
    public void A_snapshot_of_another_pack_or_a_torn_one_changes_nothing()
    {
        var bench = Of(Motorcycle).Discharge(20).Wait(60);
        var (voltage, own) = (bench.Truth.Voltage, Of(Motorcycle).Simulated.Snapshot());

        Assert.False(bench.Simulated.Restore(Of(Molina).Simulated.Snapshot()));
        Assert.False(bench.Simulated.Restore(own[..(own.Length / 2)]));

        Assert.Equal((voltage, 60), (bench.Truth.Voltage, bench.Now));
    }

    [Fact]
    public void It_adopts_a_resting_voltage_and_temperature()
    {
        var bench = Of(Motorcycle);

        bench.Simulated.Adopt(80, 31);

        Assert.Equal((80, 31), (bench.Meter.Voltage, bench.Meter.PackTemperature));
        Assert.Equal(80, bench.Wait(1).Bms.Voltage, 0.05);
    }

    [Fact]
    public void With_a_speed_it_keeps_to_the_wall_clock()
    {
        var wall = new ManualClock();
        var bench = new Rehearsal(SimulatedBench.Create(Options(Motorcycle) with { Speed = 60 }, [], wall)!);

        bench.Wait(600);

        Assert.Equal(10, wall.Now.TotalSeconds, 0.001);
    }

    [Theory]
    [InlineData(Molina)]
    [InlineData(Car)]
    public void A_scan_allocates_nothing(string pack)
    {
        var bench = Of(pack).Discharge(2);
        bench.Until(() => bench.Bms.Current < 0 && bench.Meter.Current < 0 && bench.Now > 600);
        var before = GC.GetAllocatedBytesForCurrentThread();

        for (var scan = 0; scan < 5000; scan++)
        {
            _ = (bench.Wait(1).Meter, bench.Bms, bench.Bench.Load!.Read(), bench.Bench.Chamber!.Read());
        }

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 4999);
    }

    [Theory]
    [InlineData("protection:\n  over_voltge: { at: 103 % }", "mine.yaml:2:3", "over_voltage")]
    [InlineData("protection:\n  over_voltage: { at: 3 A }", "mine.yaml:2:23", "voltage")]
    [InlineData("cells: { start_soc: 140 % }", "mine.yaml:1:21", "100 %")]
    [InlineData("cells: { model: nmx }", "mine.yaml:1:17", "nmc")]
    [InlineData("answers: { leakage: perhaps }", "mine.yaml:1:21", "yes, no")]
    public void A_mistake_in_a_fault_file_is_reported_with_its_place_and_mend(string text, string place, string mend)
    {
        var diagnostics = new DiagnosticList();
        var options = Options(Motorcycle, new TestFiles().With(FileKind.Fault, "mine", text));

        Assert.Null(SimulatedBench.Create(options with { Faults = ["mine"] }, diagnostics));

        Assert.StartsWith(place, Assert.Single(diagnostics).ToString(), StringComparison.Ordinal);
        Assert.Contains(mend, diagnostics[0].ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_misspelt_fault_gets_a_suggestion()
    {
        var diagnostics = new DiagnosticList();

        Assert.Null(SimulatedBench.Create(Options(Motorcycle) with { Faults = ["charger-trip"] }, diagnostics));

        Assert.Contains("charger-trips", Assert.Single(diagnostics).Mend, StringComparison.Ordinal);
    }
}
