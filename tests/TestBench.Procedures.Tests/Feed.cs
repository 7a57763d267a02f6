using TestBench.Core.Channels;
using TestBench.Core.Roles;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Tracking;

namespace TestBench.Procedures.Tests;

/// <summary>What the monitors of one check have seen.</summary>
public enum Seen
{
    Met,
    Broken,
    Unknown,
    LeftOut,
    NeverApplied,
}

/// <summary>Feeds a tracker with rows and events made by hand. The test itself has started.</summary>
internal sealed class Feed
{
    public const double Missing = double.NaN;

    private readonly float[] row = [.. new ChannelLayout(Written.Bms).All.Select(_ => float.NaN)];

    public Feed(Written written, RigUncertainty? guardBand = null)
    {
        Tracker = new Tracker(written.Test(), new CheckOptions(FollowsAll: true, guardBand));
        Set(Channel.Voltage, 72).Set(Channel.Current, 0).Set(Channel.Temperature, 25).Set(Flow.Idle);
        Start("");
    }

    public Feed(string yaml)
        : this(new Written(yaml))
    {
    }

    public Tracker Tracker { get; }

    public TimeSpan Time { get; private set; }

    public Step this[string path] => Tracker.Plan.Steps.Single(step => step.Path == path);

    public Feed Set(Channel channel, double value)
    {
        row[(int)channel] = (float)value;
        return this;
    }

    public Feed Set(Flow flow) => Set(Channel.Flow, (int)flow);

    public Feed Scan(int seconds = 1)
    {
        for (var count = 0; count < seconds; count++)
        {
            Time += TimeSpan.FromSeconds(1);
            Tracker.Follow(Time, row);
        }

        return this;
    }

    /// <summary>One scan a second for each value.</summary>
    public Feed Volts(params IEnumerable<double> values) =>
        values.Aggregate(this, (feed, value) => feed.Set(Channel.Voltage, value).Scan());

    public Feed Start(params string[] paths)
    {
        Array.ForEach(paths, path => Tracker.Start(this[path], Time));
        return this;
    }

    public Feed End(string path, string ending = Endings.Elapsed, bool wasCut = false)
    {
        Tracker.End(this[path], Time, ending, wasCut);
        return this;
    }

    public Feed Run(string path, params IEnumerable<double> volts) => Start(path).Volts(volts).End(path);

    public Feed Finish() => End("", Endings.Done);

    public Feed Gap(int seconds, string? repeated = null)
    {
        Tracker.Pause();
        Scan(seconds).Tracker.Resume(Time, repeated is null ? null : this[repeated]);
        return this;
    }

    public double Measured(string name) => Tracker.Value(Tracker.Plan.Measures.Last(one => one.Name == name));

    public FollowedCheck Check(string id = "c") => Tracker.Checks.Single(one => one.Check.Id == id);

    public Seen Outcome(string id = "c") => Outcome(Check(id).Strict);

    public static Seen Outcome(CheckMonitor monitor) => monitor switch
    {
        { IsBroken: true } => Seen.Broken,
        { Lapses.Count: > 0 } => Seen.Unknown,
        { WasEvaluated: true } => Seen.Met,
        { IsExcused: true } => Seen.LeftOut,
        _ => Seen.NeverApplied,
    };
}
