using TestBench.Lab.Tests.Runs;
using TestBench.Verdicts.Results;
using static TestBench.Verdicts.Results.Verdict;

#nullable disable

namespace TestBench.Lab.Tests.Standard;

public class FaultTests
{
    private static readonly (string Fault, string Procedure, Verdict Verdict, string Reason)[] Rows =
    [
        ("no-overvoltage-trip", "overcharge", Fail, "went on taking charge"),
        ("late-overvoltage-trip", "overcharge", Fail, "went on taking charge"),
        ("no-undervoltage-trip", "overdischarge", Fail, "went on giving current"),
        ("no-overtemperature-trip", "over-temperature", Fail, "above its temperature limit"),
        ("no-short-circuit-trip", "short-circuit", Fail, "the bench had to open its switch"),
        ("welded-contactor", "overcharge", Fail, "went on taking charge"),
        ("recloses-into-fault", "overcharge", Fail, "went on taking charge"),
        ("dead-after-trip", "overdischarge", Fail, "stayed open after the fault was gone"),
        ("blind-below-zero", "thermal-cycle", Fail, "Values from the BMS were missing"),
        ("frozen-telemetry", "thermal-cycle", Fail, "temperature differs from the reference"),
        ("silent-under-vibration", "vibration", Fail, "Values from the BMS were missing"),
        ("sense-wire-breaks", "mechanical-shock", Fail, "cell voltage that cannot be true"),
        ("dew-kills-telemetry", "dewing", Fail, "Values from the BMS were missing"),
        ("voltage-gain-error", "standard-cycle", Fail, "pack voltage differs from the reference"),
        ("current-gain-error", "standard-cycle", Fail, "current differs from the reference"),
        ("temperature-offset", "standard-cycle", Fail, "temperature differs from the reference"),
        ("no-balancing", "cell-balancing", Fail, "cells were too far apart"),
        ("unstable-capacity", "preconditioning", Fail, "capacity did not settle"),
        ("leaks", "drop", Fail, "found leakage"),
        ("low-isolation", "mechanical-shock", Fail, "isolation resistance is too low"),
        ("charger-voltage-limited", "overcharge", Inconclusive, "voltage limit"),
        ("charger-trips", "overcharge", Inconclusive, "charger switched itself off"),
        ("load-cuts-off", "overdischarge", Inconclusive, "load switched itself off"),
        ("power-cable-opens", "overcharge", Inconclusive, "power lead may have come off"),
        ("chamber-too-weak", "thermal-cycle", Inconclusive, "did not reach -40 °C"),
        ("heater-too-weak", "over-temperature", Inconclusive, "never got hot enough"),
        ("ambient-too-warm", "standard-cycle", Inconclusive, "did not come to room temperature"),
        ("can-adapter-unplugged", "thermal-cycle", Inconclusive, "link to the BMS is lost"),
        ("shaker-aborts", "vibration", Inconclusive, "shaker stopped by itself"),
        ("capture-too-slow", "short-circuit", Inconclusive, "sampled too slowly"),
        ("short-too-resistive", "short-circuit", Inconclusive, "too much resistance"),
        ("meter-overload", "standard-cycle", Inconclusive, "meter gave no reading"),
        ("noisy-readings", "overcharge", Pass, ""),
        ("dropped-frames", "thermal-cycle", Pass, ""),
        ("not-available-at-start", "standard-cycle", Pass, ""),
        ("one-late-reply", "standard-cycle", Pass, ""),
        ("trips-within-tolerance", "overcharge", Pass, ""),
    ];

    /// <summary>The same faults where else they can show, each under one profile of each pack.</summary>
    private static readonly (string Fault, string Procedure, Verdict Verdict, string Reason)[] Elsewhere =
    [
        ("welded-contactor", "overdischarge", Fail, "went on giving current"),
        ("welded-contactor", "over-temperature", Fail, "above its temperature limit"),
        ("welded-contactor", "short-circuit", Fail, "the bench had to open its switch"),
        ("recloses-into-fault", "overdischarge", Fail, "went on giving current"),
        ("recloses-into-fault", "over-temperature", Fail, "above its temperature limit"),
        ("recloses-into-fault", "short-circuit", Fail, "the bench had to open its switch"),
        ("dead-after-trip", "overcharge", Fail, "stayed open after the fault was gone"),
        ("dead-after-trip", "short-circuit", Fail, "stayed open after the fault was gone"),
        ("dead-after-trip", "over-temperature", Fail, "stayed open after the fault was gone"),
        ("dead-after-trip", "dewing", Fail, "opened during a normal discharge"),
        ("frozen-telemetry", "over-temperature", Fail, "temperature differs from the reference"),
        ("frozen-telemetry", "dewing", Fail, "temperature differs from the reference"),
        ("sense-wire-breaks", "drop", Fail, "cell voltage that cannot be true"),
        ("voltage-gain-error", "overcharge", Fail, "pack voltage differs from the reference"),
        ("current-gain-error", "preconditioning", Fail, "current differs from the reference"),
        ("temperature-offset", "over-temperature", Fail, "temperature differs from the reference"),
        ("leaks", "vibration", Fail, "found leakage"),
        ("power-cable-opens", "overdischarge", Inconclusive, "power lead may have come off"),
        ("heater-too-weak", "thermal-cycle", Inconclusive, "did not reach"),
        ("heater-too-weak", "dewing", Inconclusive, "did not hold its temperature"),
        ("ambient-too-warm", "overcharge", Inconclusive, "did not come to room temperature"),
        ("can-adapter-unplugged", "standard-cycle", Inconclusive, "link to the BMS is lost"),
        ("shaker-aborts", "mechanical-shock", Inconclusive, "shaker stopped by itself"),
        ("meter-overload", "overcharge", Inconclusive, "meter gave no reading"),
        ("meter-overload", "short-circuit", Inconclusive, "meter gave no reading"),
        ("no-overvoltage-trip", "overdischarge", Pass, ""),
        ("trips-within-tolerance", "overdischarge", Pass, ""),
    ];

    private static readonly string[] CarRows = ["no-short-circuit-trip", "dew-kills-telemetry", "capture-too-slow"];

    private static readonly (string Pack, string Standard, string[] Excluded)[] Profiles =
    [
        (Trial.Motorcycle, "sni-motorcycle", ["low-isolation"]),
        (Trial.Motorcycle, "un-r136", ["dewing", "cell-balancing"]),
        (Trial.Car, "sni-car", ["drop", "low-isolation"]),
        (Trial.Car, "iso-12405-1", ["drop", "over-temperature"]),

        // Its own faults would hide the one under test.
        (Trial.Molina, "sni-motorcycle", ["short-circuit", "thermal-cycle", "low-isolation"]),
    ];

    public static IEnumerable<object[]> Cases() =>
        from row in Rows.Concat(Elsewhere)
        from profile in Profiles
        where Rows.Contains(row) || profile.Standard.StartsWith("sni", StringComparison.Ordinal)
        where !profile.Excluded.Contains(row.Procedure) && !profile.Excluded.Contains(row.Fault)
        select new object[] { row.Fault, row.Procedure, profile.Pack, profile.Standard, row.Verdict, row.Reason };

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_fault_gets_its_verdict_for_the_right_reason(
        string fault, string procedure, string pack, string standard, Verdict verdict, string reason)
    {
        using var trial = new Trial(procedure, pack, standard).Faults(fault);
        var isInFull = Rows.Any(row => (row.Fault, row.Procedure) == (fault, procedure))
            && standard == (CarRows.Contains(fault) ? "sni-car" : "sni-motorcycle")
            && pack != Trial.Molina;

        (isInFull ? trial : trial.Shortened()).Run().Expect(verdict, reason);
    }

    [FactNeeding(Need.SharedData)]
    public void Every_row_of_the_fault_table_is_among_the_cases()
    {
        var cases = Cases().Select(one => string.Join(",", one.Take(5)).ToUpperInvariant()).ToHashSet();
        var rows = File.ReadLines(Repository.SharedData("../faults.csv"))
            .Skip(1)
            .Select(line => line.Split(','))
            .ToList();

        Assert.Equal(Rows.Length, rows.Count);
        Assert.All(rows, row => Assert.Contains(string.Join(",", [row[0], .. row[^4..]]).ToUpperInvariant(), cases));
    }

    [Theory]
    [InlineData("overcharge", Fail, "no-overvoltage-trip", "noisy-readings", "dropped-frames")]
    [InlineData("overcharge", Inconclusive, "no-overvoltage-trip", "charger-voltage-limited")]
    [InlineData("standard-cycle", Inconclusive, "voltage-gain-error", "meter-overload")]
    [InlineData("standard-cycle", Inconclusive, "temperature-offset", "ambient-too-warm")]
    [InlineData("short-circuit", Inconclusive, "no-short-circuit-trip", "short-too-resistive")]
    [InlineData("thermal-cycle", Fail, "blind-below-zero", "can-adapter-unplugged")]
    [InlineData("vibration", Fail, "silent-under-vibration", "shaker-aborts")]
    public void A_breach_counts_only_while_the_conditions_hold_and_then_stands(
        string procedure, Verdict verdict, params string[] faults)
    {
        using var trial = new Trial(procedure).Faults(faults);

        trial.Run().Expect(verdict);
    }
}
