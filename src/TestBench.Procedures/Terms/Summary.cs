using TestBench.Procedures.Tracking;

namespace TestBench.Procedures.Terms;

internal enum SummaryKind
{
    Highest,
    Lowest,
    First,
    Last,
    Integral,
    Mean,
}

/// <summary>One value from all those scans of a step at which a filter holds.</summary>
internal sealed record Summary(SummaryKind Kind, Term Input, Term Filter) : Watch
{
    public override IEnumerable<Term> Inputs => [Input, Filter];

    public override Watcher Start() => new Accumulator(this);

    private sealed class Accumulator(Summary summary) : Watcher
    {
        private double result = summary.Kind == SummaryKind.Integral ? 0 : double.NaN;
        private double area;
        private double covered;
        private double missingFor;
        private DropOuts dropOuts;
        private bool hasSample;
        private bool isSpoiled;

        public override double Next(Scan scan)
        {
            var counts = summary.Filter.Value(scan);
            if (counts == 0 || (hasSample && summary.Kind == SummaryKind.First))
            {
                dropOuts.MakeUp(scan.Interval);
                return Result;
            }

            var value = counts * summary.Input.Value(scan);
            if (double.IsNaN(value))
            {
                missingFor += scan.Interval;
                dropOuts.Miss(scan.Interval);
                isSpoiled |= Math.Max(missingFor, dropOuts.Seconds) > DropOuts.Longest;
            }
            else
            {
                Add(value, scan.Interval + missingFor);
                dropOuts.MakeUp(scan.Interval);
            }

            return Result;
        }

        private double Result => isSpoiled || (!hasSample && missingFor > 0) ? double.NaN : result;

        private void Add(double value, double seconds)
        {
            area += value * seconds;
            covered += seconds;
            result = summary.Kind switch
            {
                SummaryKind.Integral => area,
                SummaryKind.Mean when covered > 0 => area / covered,
                SummaryKind.Highest when hasSample => Math.Max(result, value),
                SummaryKind.Lowest when hasSample => Math.Min(result, value),
                _ => value,
            };
            (hasSample, missingFor) = (true, 0);
            isSpoiled &= summary.Kind != SummaryKind.Last;
        }
    }
}
