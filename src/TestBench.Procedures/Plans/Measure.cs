using TestBench.Core;
using TestBench.Core.Quantities;
using TestBench.Procedures.Expressions;

namespace TestBench.Procedures.Plans;

/// <summary>A value that is kept when a step ends.</summary>
public sealed class Measure
{
    internal Measure(string name, LocalText title, Step step, Typed value, int slot) =>
        (Name, Title, Step, Value, Slot) = (name, title, step, value, slot);

    public string Name { get; }

    public LocalText Title { get; }

    /// <summary>The step on which it was written.</summary>
    public Step Step { get; }

    public Dimension Dimension => Value.Dimension;

    internal Typed Value { get; }

    internal int Slot { get; }

    /// <summary>A value that is no quantity, in words; null for a quantity.</summary>
    public LocalText? InWords(double value) => Value.Type.IsQuantity ? null : Value.Type.Show(value);
}

/// <summary>One point, or one for each curve, of the plot that has this title.</summary>
public sealed record PlotPoint(
    LocalText Title, LocalText? YTitle, Measure X, IReadOnlyList<Measure> Values, IReadOnlyList<Measure> Limits);
