using TestBench.Procedures.Tracking;

namespace TestBench.Procedures.Terms;

/// <summary>Whether a condition has held, unbroken, for some seconds.</summary>
internal sealed record Lasting(Term Condition, double Seconds) : Watch
{
    /// <summary>Where only missing values keep the time from being full, say "not known" rather than no.</summary>
    public bool DoubtsDropOuts { get; init; }

    public override IEnumerable<Term> Inputs => [Condition];

    public override Watcher Start() => new Timer(Condition, Seconds, DoubtsDropOuts);

    private sealed class Timer(Term condition, double seconds, bool doubtsDropOuts) : Watcher
    {
        private const double Never = double.PositiveInfinity;

        private double surelyAt = Never;
        private double possiblyAt = Never;

        public override double Next(Scan scan)
        {
            var holds = condition.Value(scan);
            if (holds == 0)
            {
                ForgetWindow();
                return 0;
            }

            var due = scan.Now + seconds - Scan.Instant;
            possiblyAt = possiblyAt == Never ? due : possiblyAt;
            if (holds != 1)
            {
                surelyAt = Never;
                return holds;
            }

            surelyAt = surelyAt == Never ? due : surelyAt;
            return scan.Now >= surelyAt ? 1 : doubtsDropOuts && scan.Now >= possiblyAt ? double.NaN : 0;
        }

        public override void ForgetWindow() => (surelyAt, possiblyAt) = (Never, Never);
    }
}
