using TestBench.Engine.Lines;

namespace TestBench.Engine.Outputs;

/// <summary>Something on the bench that can be on, and that must be read back as off.</summary>
internal abstract class Output
{
    public abstract string Name { get; }

    public abstract IReadOnlyList<Line> Lines { get; }

    /// <summary>It was told to be off, and has been read back so.</summary>
    public abstract bool IsOff { get; }

    /// <summary>It answers that its last command has yet to be confirmed, as one that a person runs does.</summary>
    public virtual bool IsUnconfirmed => false;

    /// <summary>Tells it to be off, whatever it is believed to be.</summary>
    public abstract void ForceOff(TimeSpan now);
}
