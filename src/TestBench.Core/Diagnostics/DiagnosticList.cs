using System.Collections;

namespace TestBench.Core.Diagnostics;

/// <summary>Collects diagnostics so that all are reported at once. The same one twice is kept once.</summary>
public sealed class DiagnosticList : IReadOnlyList<Diagnostic>
{
    private readonly List<Diagnostic> items = [];
    private readonly HashSet<Diagnostic> seen = [];

    /// <summary>How often an error was reported, repeats included: tells whether a piece of work added one.</summary>
    public int ErrorsReported { get; private set; }

    public bool HasErrors => ErrorsReported > 0;

    public int Count => items.Count;

    public Diagnostic this[int index] => items[index];

    public void Error(SourcePlace place, string problem, string mend) =>
        Add(new Diagnostic(Severity.Error, place, problem, mend));

    public void Warning(SourcePlace place, string problem, string mend) =>
        Add(new Diagnostic(Severity.Warning, place, problem, mend));

    public void Add(Diagnostic diagnostic)
    {
        if (diagnostic.Severity == Severity.Error)
        {
            ErrorsReported++;
        }

        if (seen.Add(diagnostic))
        {
            items.Add(diagnostic);
        }
    }

    public void AddRange(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
        {
            Add(diagnostic);
        }
    }

    public void ThrowIfErrors()
    {
        if (HasErrors)
        {
            throw new InputException(items);
        }
    }

    public IEnumerator<Diagnostic> GetEnumerator() => items.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
