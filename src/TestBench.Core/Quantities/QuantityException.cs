namespace TestBench.Core.Quantities;

/// <summary>A quantity that cannot be read. The caller knows the place and turns this into a diagnostic.</summary>
public sealed class QuantityException(string problem, string mend) : Exception($"{problem}; {mend}")
{
    public string Problem { get; } = problem;

    public string Mend { get; } = mend;
}
