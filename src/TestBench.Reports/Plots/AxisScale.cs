namespace TestBench.Reports.Plots;

/// <summary>The range of an axis, and round values along it.</summary>
internal readonly record struct AxisScale(double From, double To)
{
    private const double Margin = 0.08;

    public double Span => To - From;

    public static AxisScale Around(IEnumerable<double> values, double leastSpan = 0)
    {
        var (low, high) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (var value in values.Where(double.IsFinite))
        {
            (low, high) = (Math.Min(low, value), Math.Max(high, value));
        }

        if (low > high)
        {
            return new AxisScale(0, 1);
        }

        var span = Math.Max(high - low, Math.Max(leastSpan, Math.Abs(high) * 1e-5));
        var half = (span > 0 ? span : 1) * (0.5 + Margin);
        return new AxisScale((low + high) / 2 - half, (low + high) / 2 + half);
    }

    /// <summary>The scale of a panel's data, widened to each limit that is near them.</summary>
    public static AxisScale Of(Panel panel)
    {
        var values = panel.Series.SelectMany(series => series.Y).Concat(panel.States.Select(state => state.Value));
        var data = Around(values, panel.LeastSpan);
        var reach = new AxisScale(data.From - 2 * data.Span, data.To + 2 * data.Span);
        return Around(values.Concat(panel.Limits.Select(limit => limit.Value).Where(reach.Holds)), panel.LeastSpan);
    }

    public bool Holds(double value) => value >= From && value <= To;

    public double[] Ticks(int most)
    {
        var decade = Math.Pow(10, Math.Floor(Math.Log10(Span / most)));
        var step = decade * (Span / most / decade) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
        var first = Math.Ceiling(From / step - 1e-9);
        var count = (int)(Math.Floor(To / step + 1e-9) - first) + 1;
        return [.. Enumerable.Range(0, Math.Clamp(count, 0, most + 1)).Select(index => (first + index) * step)];
    }
}
