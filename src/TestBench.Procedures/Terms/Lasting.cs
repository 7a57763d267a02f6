using TestBench.Procedures.Tracking;

namespace TestBench.Procedures.Terms;

/// <summary>Whether a condition has held, unbroken, for some seconds.</summary>
internal sealed record Lasting(Term Condition, double Seconds) : Watch
{
    public override IEnumerable<Term> Inputs => [Condition];

    public override Watcher Start() => new Timer(Condition, Seconds);

    private sealed class Timer(Term condition, double seconds) : Watcher
    {
        private double due = double.PositiveInfinity;

        public override double Next(Scan scan)
        {
            var holds = condition.Value(scan);
            if (holds != 1)
            {
                due = double.PositiveInfinity;
                return holds;
            }

            if (double.IsPositiveInfinity(due))
            {
                due = scan.Now + seconds - Scan.Instant;
            }

            return scan.Now >= due ? 1 : 0;
        }

        public override void ForgetWindow() => due = double.PositiveInfinity;
    }
}
