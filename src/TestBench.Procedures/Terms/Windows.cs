using TestBench.Procedures.Tracking;

namespace TestBench.Procedures.Terms;

/// <summary>Highest less lowest over the last seconds; infinite until that many have been seen.</summary>
internal sealed record RecentRange(Term Input, double Seconds) : Watch
{
    /// <summary>Until the window is full, give the range of what it holds.</summary>
    public bool IsSoFar { get; init; }

    public override IEnumerable<Term> Inputs => [Input];

    public override Watcher Start() => new Extremes(Input, Seconds, IsSoFar);

    private sealed class Extremes(Term input, double seconds, bool isSoFar) : Watcher
    {
        private readonly SampleQueue highs = new();
        private readonly SampleQueue lows = new();
        private double fullAt;

        public override double Next(Scan scan)
        {
            var value = input.Value(scan);
            if (double.IsNaN(value))
            {
                ForgetWindow();
                return value;
            }

            if (highs.Count == 0)
            {
                fullAt = scan.Now + seconds - Scan.Instant;
            }

            var from = scan.Now - seconds - Scan.Instant;
            var range = Highest(highs, scan.Now, value, from) + Highest(lows, scan.Now, -value, from);
            return isSoFar || scan.Now >= fullAt ? range : double.PositiveInfinity;
        }

        public override void ForgetWindow()
        {
            highs.Clear();
            lows.Clear();
        }

        // The queue keeps only samples that no later one has reached, so its oldest is the highest.
        private static double Highest(SampleQueue queue, double now, double value, double from)
        {
            while (queue.Count > 0 && queue.Newest.Value <= value)
            {
                queue.DropNewest();
            }

            queue.Add(now, value);
            while (queue.Oldest.Time < from)
            {
                queue.DropOldest();
            }

            return queue.Oldest.Value;
        }
    }
}

/// <summary>The mean of the last seconds; not known until that many have been seen.</summary>
internal sealed record RecentMean(Term Input, double Seconds) : Watch
{
    public override IEnumerable<Term> Inputs => [Input];

    public override Watcher Start() => new Mean(Input, Seconds);

    private sealed class Mean(Term input, double seconds) : Watcher
    {
        private readonly SampleQueue samples = new();
        private double sum;
        private double fullAt;

        public override double Next(Scan scan)
        {
            while (samples.Count > 0 && samples.Oldest.Time <= scan.Now - seconds + Scan.Instant)
            {
                sum -= samples.Oldest.Value;
                samples.DropOldest();
            }

            var value = input.Value(scan);
            if (!double.IsFinite(value))
            {
                return double.NaN;
            }

            if (samples.Count == 0)
            {
                (sum, fullAt) = (0, scan.Now + seconds - scan.Interval - Scan.Instant);
            }

            samples.Add(scan.Now, value);
            sum += value;
            return scan.Now >= fullAt ? sum / samples.Count : double.NaN;
        }

        public override void ForgetWindow() => samples.Clear();
    }
}
