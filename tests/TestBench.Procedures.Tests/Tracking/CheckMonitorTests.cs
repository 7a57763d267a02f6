using TestBench.Core.Channels;
using TestBench.Core.Roles;
using static TestBench.Procedures.Tests.Feed;

namespace TestBench.Procedures.Tests.Tracking;

public class CheckMonitorTests
{
    private const string Below = "throughout: voltage < 80 V";

    [Theory]
    [InlineData("require: voltage < 80 V", Seen.Met, 90.0, 70.0)]
    [InlineData("require: voltage < 80 V", Seen.Broken, 70.0, 90.0)]
    [InlineData("require: voltage < 80 V", Seen.Unknown, 70.0, Missing)]
    [InlineData("require: voltage < 80 V, optional: yes", Seen.Unknown, Missing)]
    [InlineData("require: voltage < 80 V, when: flowing", Seen.LeftOut, 90.0)]
    [InlineData("require: no, when: voltage < 80 V", Seen.Unknown, Missing)]
    [InlineData(Below, Seen.Met, 70.0, Missing, 70.0)]
    [InlineData(Below, Seen.Broken, 70.0, 90.0, 70.0)]
    [InlineData(Below, Seen.NeverApplied)]
    [InlineData(Below + ", tolerate: 2 s", Seen.Met, 90.0, 90.0, 90.0, 70.0, 90.0, 90.0, 90.0)]
    [InlineData(Below + ", tolerate: 2 s", Seen.Broken, 90.0, 90.0, 90.0, 90.0)]
    [InlineData(Below + ", while: elapsed > 1 s", Seen.Met, 90.0, 70.0)]
    [InlineData(Below + ", while: flowing", Seen.NeverApplied, 90.0)]
    [InlineData(Below + ", while: flowing, optional: yes", Seen.LeftOut, 90.0)]
    [InlineData(Below + ", when: flowing", Seen.LeftOut, 90.0)]
    [InlineData(Below + ", when: flowing, while: connected", Seen.LeftOut, 90.0)]
    [InlineData(Below + ", when: connected, while: flowing", Seen.NeverApplied, 90.0)]
    public void A_check_applies_as_its_keys_say(string keys, Seen outcome, params double[] volts) =>
        Assert.Equal(outcome, Of(keys).Run("a", volts).Outcome());

    [Theory]
    [InlineData(Below + ", when: has(pack.mass)")]
    [InlineData(Below + ", when: not flowing")]
    [InlineData(Below + ", while: not flowing, optional: yes")]
    [InlineData("throughout: flowing, while: voltage > 80 V, optional: yes")]
    public void A_value_that_is_missing_for_a_whole_short_step_does_not_leave_the_check_out(string keys) =>
        Assert.Equal(Seen.NeverApplied, Of(keys).Run("a", Missing, Missing, Missing).Outcome());

    [Theory]
    [InlineData(16, Seen.Met)]
    [InlineData(17, Seen.Unknown)]
    public void A_long_drop_out_leaves_the_check_unknown(int scans, Seen outcome) =>
        Assert.Equal(outcome, Of(Below).Run("a", [70, .. Enumerable.Repeat(Missing, scans), 70]).Outcome());

    [Theory]
    [InlineData(Below, 14, 1, Seen.Unknown)]
    [InlineData(Below, 1, 1, Seen.Unknown)]
    [InlineData(Below, 1, 4, Seen.Unknown)]
    [InlineData(Below, 1, 10, Seen.Met)]
    [InlineData(Below, 14, 150, Seen.Met)]
    [InlineData("require: highest(voltage) < 80 V", 14, 1, Seen.Unknown)]
    [InlineData("require: highest(voltage) < 80 V", 1, 4, Seen.Unknown)]
    [InlineData("require: highest(voltage) < 80 V", 1, 10, Seen.Met)]
    [InlineData("require: not ever(voltage > 80 V)", 1, 1, Seen.Unknown)]
    public void Short_drop_outs_add_up_unless_they_are_rare(string keys, int missing, int seen, Seen outcome)
    {
        double[] round = [.. Enumerable.Repeat(Missing, missing), .. Enumerable.Repeat(70, seen)];

        Assert.Equal(outcome, Of(keys).Run("a", Enumerable.Repeat(round, 100).SelectMany(one => one)).Outcome());
    }

    [Fact]
    public void A_long_good_stretch_does_not_make_room_for_later_drop_outs()
    {
        double[] flicker = [.. Enumerable.Range(0, 60).Select(scan => scan % 2 == 0 ? Missing : 70)];

        Assert.Equal(Seen.Unknown, Of(Below).Run("a", [.. Enumerable.Repeat(70, 10_000), .. flicker]).Outcome());
    }

    [Theory]
    [InlineData("")]
    [InlineData(", while: connected")]
    public void A_flickering_value_uses_up_its_tolerance(string keys) => Assert.Equal(
        Seen.Broken, Of($"{Below}, tolerate: 2 s{keys}").Run("a", 90, Missing, 90, Missing, 90, Missing, 90).Outcome());

    [Theory]
    [InlineData("throughout: voltage changed less than 2 V in 3 s", Seen.Met, 70.0, 71.0, 71.0, 71.0, 72.5)]
    [InlineData("throughout: voltage changed less than 2 V in 3 s", Seen.Broken, 70.0, 73.0)]
    [InlineData("throughout: not voltage changed less than 1 V in 2 s", Seen.Met, 70.0, 70.0, 72.0)]
    [InlineData("throughout: not voltage changed less than 1 V in 2 s", Seen.Broken, 70.0, 70.0, 70.0)]
    [InlineData("require: voltage changed less than 2 V in 2 s", Seen.Met, 70.0, 70.0, 70.0)]
    [InlineData("require: voltage changed less than 2 V in 9 s", Seen.Unknown, 70.0, 70.0)]
    [InlineData("require: voltage changed less than 2 V in 9 s", Seen.Broken, 70.0, 73.0)]
    [InlineData("require: voltage < 80 V for 2 s", Seen.Unknown, 70.0, 70.0, Missing, 70.0)]
    [InlineData("require: voltage < 80 V for 2 s", Seen.Broken, 70.0, 90.0, Missing, 70.0)]
    [InlineData("require: not (voltage > 80 V for 2 s)", Seen.Unknown, 90.0, 90.0, Missing, 90.0)]
    public void A_stretch_that_was_not_seen_in_full_proves_nothing(string keys, Seen outcome, params double[] volts) =>
        Assert.Equal(outcome, Of(keys).Run("a", volts).Outcome());

    [Fact]
    public void A_breach_is_kept_with_its_times_and_its_worst_value()
    {
        var monitor = Of(Below + ", tolerate: 1 s").Run("a", 70, 81, 84, 82, 81, 70).Check().Strict;

        var (lapse, worst) = (Assert.Single(monitor.Lapses), monitor.Worst);
        Assert.Equal((2, 4, 5), (lapse.From.Seconds, lapse.ProvenAt.Seconds, lapse.To.Seconds));
        Assert.Equal("84 V < 80 V, -4 V", $"{worst?.Value} {worst?.Relation} {worst?.Limit}, {worst?.Margin}");
    }

    [Fact]
    public void What_a_step_that_was_cut_short_requires_is_not_judged()
    {
        var monitor = Of("require: voltage < 80 V").Start("a").Volts(90).End("a", wasCut: true).Check().Strict;

        Assert.Equal((false, false), (monitor.IsBroken, monitor.IsComplete));
    }

    [Theory]
    [InlineData("a.end_voltage < 80 V", true)]
    [InlineData("a.end_voltage < 80 V and connected", false)]
    [InlineData("a.end_voltage < 80 V and b.elapsed > 0 s", false)]
    public void A_check_is_settled_early_only_if_all_that_it_reads_is_final(string test, bool isSettled)
    {
        var feed = new Feed($$"""
            steps: [{ id: a, rest: 1 h }, { id: b, rest: 1 h }]
            criteria: [{ id: c, require: {{test}} }]
            """);

        Assert.Equal(isSettled, feed.Run("a", 90).Check().Strict.IsBroken);
    }

    [Theory]
    [InlineData("voltage <= 80 V", 79.4, Seen.Met, Seen.Met)]
    [InlineData("voltage <= 80 V", 79.6, Seen.Broken, Seen.Met)]
    [InlineData("voltage <= 80 V", 80.4, Seen.Broken, Seen.Met)]
    [InlineData("voltage <= 80 V", 80.6, Seen.Broken, Seen.Broken)]
    [InlineData("voltage >= 80 V and connected", 80.4, Seen.Broken, Seen.Met)]
    [InlineData("not voltage > 80 V", 79.6, Seen.Broken, Seen.Met)]
    [InlineData("if(flowing, no, voltage <= 80 V)", 79.6, Seen.Broken, Seen.Met)]
    [InlineData("highest(voltage) <= 80 V", 79.6, Seen.Broken, Seen.Met)]
    public void A_guard_band_moves_a_criterion_both_ways(string test, double volts, Seen strict, Seen lenient)
    {
        var check = new Feed(Step("criteria", $"require: '{test}'"), new RigUncertainty { Voltage = 0.5 })
            .Run("a", volts)
            .Check();

        Assert.Equal((strict, lenient), (Outcome(check.Strict), Outcome(check.Lenient)));
    }

    [Fact]
    public void A_guard_band_leaves_conditions_alone() => Assert.Equal(
        Seen.Met, new Feed(Step("conditions", Below), new RigUncertainty { Voltage = 0.5 }).Run("a", 79.9).Outcome());

    [Fact]
    public void A_breach_stands_when_its_step_is_repeated_after_a_gap() =>
        Assert.Equal(Seen.Broken, Of(Below).Start("a").Volts(90).Gap(60, repeated: "a").Run("a", 70).Outcome());

    [Fact]
    public void Rows_in_a_gap_are_not_judged() => Assert.Equal(
        Seen.Met, Of(Below).Start("a").Volts(70).Set(Channel.Voltage, 90).Gap(60).Volts(70).End("a").Outcome());

    private static Written Step(string kind, string keys) =>
        Written.Steps($"{{ id: a, rest: 1 h, {kind}: [{{ id: c, {keys} }}] }}");

    private static Feed Of(string keys) => new(Step("criteria", keys));
}
