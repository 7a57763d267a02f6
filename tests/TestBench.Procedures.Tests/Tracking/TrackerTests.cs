using TestBench.Core.Channels;
using TestBench.Core.Roles;
using static TestBench.Procedures.Tests.Feed;

namespace TestBench.Procedures.Tests.Tracking;

public class TrackerTests
{
    private const string Discharge = "discharge: 10 A, until: { low: voltage < 60 V }, timeout: 9 h";

    [Fact]
    public void Charge_energy_and_time_are_counted_as_sizes()
    {
        var feed = Flowing("q: charge, e: energy, t: elapsed, v: end_voltage").Volts(70, 60).End("a");

        Assert.Equal([20, 1300, 2, 60], Values(feed, "q", "e", "t", "v"));
    }

    [Theory]
    [InlineData(15, 170)]
    [InlineData(16, Missing)]
    public void Charge_is_counted_across_only_a_short_drop_out(int seconds, double charge) => Assert.Equal(
        charge, Flowing("q: charge").Volts([70, .. Enumerable.Repeat(Missing, seconds), 70]).End("a").Measured("q"));

    [Fact]
    public void A_trip_is_measured_at_the_last_scan_with_current()
    {
        var feed = Flowing("v: trip_voltage, i: trip_current, t: trip_temperature").Volts(70, 64);

        feed.Set(Flow.LeadOff).Set(Channel.Current, 0).Volts(Missing).Set(Flow.PackInterrupted).Scan(3).End("a");

        Assert.Equal([64, 10, 25], Values(feed, "v", "i", "t"));
        Assert.Equal(3, Assert.Single(feed.Tracker.Trips).Time.Seconds);
    }

    [Theory]
    [InlineData(Flow.LeadOff)]
    [InlineData(Flow.InstrumentStopped)]
    [InlineData(Flow.Tapered)]
    [InlineData(Flow.PackRefused)]
    public void A_current_that_the_pack_did_not_break_is_no_trip(Flow flow)
    {
        var feed = Flowing("v: trip_voltage").Volts(70).Set(flow).Scan(3).End("a");

        Assert.Equal(Missing, feed.Measured("v"));
        Assert.Empty(feed.Tracker.Trips);
    }

    [Fact]
    public void A_gap_is_not_counted_and_breaks_a_stretch()
    {
        var feed = Flowing("q: charge, t: elapsed, held: flowing for 3 s").Scan(3).Gap(600).Scan(3).End("a");

        Assert.Equal([60, 6, 0], Values(feed, "q", "t", "held"));
    }

    [Fact]
    public void A_discharge_that_was_repeated_from_half_way_has_no_capacity()
    {
        var feed = Flowing("q: charge, top: highest(voltage)").Volts(80).Gap(600, repeated: "a").Run("a", 70);

        Assert.Equal([Missing, 70], Values(feed, "q", "top"));
    }

    [Fact]
    public void A_step_that_was_cut_short_keeps_no_measurement() =>
        Assert.Equal(Missing, Flowing("q: charge").Scan().End("a", wasCut: true).Measured("q"));

    [Fact]
    public void Time_spent_waiting_for_a_person_does_not_count()
    {
        var feed = Flowing("t: elapsed").Scan(10);

        feed.Tracker.Discount(feed["a"], 7);

        Assert.Equal(3, feed.End("a").Measured("t"));
    }

    [Fact]
    public void An_answer_is_forgotten_when_its_step_is_repeated()
    {
        var feed = Of("ask: { text: Look, questions: { fine: Fine } }", "x: fine");
        feed.Tracker.Answer(feed["a"], "fine", 1);

        Assert.Equal(1, feed.End("a").Measured("x"));
        Assert.Equal(Missing, feed.Gap(60, repeated: "a").Run("a").Measured("x"));
    }

    [Theory]
    [InlineData(-500f, 1000.0, 0.003, 1250.01, 0.02)]
    [InlineData(float.NaN, Missing, Missing, Missing, Missing)]
    public void A_short_circuit_is_measured_from_its_capture(float third, params double[] figures)
    {
        var feed = Of(
            "short: { sample_interval: 1 ms, capture: 1 s }, for: 1 s",
            "i: peak_current, t: shut_off_time, j: i2t - 9.99 A²s, r: loop_resistance");

        feed.Tracker.Capture(feed["a"], new Waveform(0, 0.001, [0, -1000, third, -100, -10], [72, 20, 10, 2, 0]));

        Assert.Equal(figures, Values(feed.End("a"), "i", "t", "j", "r").Select(value => Math.Round(value, 6)));
    }

    [Fact]
    public void A_capture_that_ends_early_with_the_current_on_shows_no_shut_off_time()
    {
        var feed = Of("short: { sample_interval: 1 ms, capture: 1 s }, for: 1 s", "t: shut_off_time");

        feed.Tracker.Capture(feed["a"], new Waveform(0, 0.001, [0, -1000, -1000], [72, 20, 20]));

        Assert.Equal(Missing, feed.End("a").Measured("t"));
    }

    [Fact]
    public void An_end_knows_which_states_of_the_current_it_names()
    {
        var ends = Written.Steps("{ charge: 1 A, for: 1 h, until: { a: pack_open for 1 s, b: flow == tapered } }")
            .Step("charge").Until;

        Assert.Equal([[Flow.PackInterrupted, Flow.PackRefused], [Flow.Tapered]], ends.Select(end => end.Flows));
    }

    private static Feed Of(string keys, string measures) =>
        new Feed(Written.Steps($"{{ id: a, {keys}, measure: {{ {measures} }} }}")).Start("a");

    private static Feed Flowing(string measures) => Of(Discharge, measures).Set(Flow.Flowing).Set(Channel.Current, -10);

    private static IEnumerable<double> Values(Feed feed, params string[] names) => names.Select(feed.Measured);
}
