namespace TestBench.Core.Diagnostics;

/// <summary>Bad input, or a refusal before anything was energised. The command line exits with 2.</summary>
public sealed class InputException(IReadOnlyList<Diagnostic> diagnostics)
    : Exception(string.Join(Environment.NewLine, diagnostics))
{
    public InputException(SourcePlace place, string problem, string mend)
        : this([new Diagnostic(Severity.Error, place, problem, mend)])
    {
    }

    public IReadOnlyList<Diagnostic> Diagnostics { get; } = [.. diagnostics];
}
