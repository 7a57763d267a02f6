using TestBench.Procedures.Tracking;

namespace TestBench.Procedures.Terms;

/// <summary>The part of an expression that remembers earlier scans of its step.</summary>
internal abstract record Watch
{
    public abstract IEnumerable<Term> Inputs { get; }

    public abstract Watcher Start();
}

internal abstract class Watcher
{
    /// <summary>Takes in a scan and gives the value so far.</summary>
    public abstract double Next(Scan scan);

    /// <summary>Nothing is known of a gap, so no stretch of time may reach across one.</summary>
    public virtual void ForgetWindow()
    {
    }
}
