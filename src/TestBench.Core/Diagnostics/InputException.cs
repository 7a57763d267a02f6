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

    /// <summary>The bench was then not read back as safe, as the last diagnostic says. The exit code is 4.</summary>
    public bool IsUnsafe { get; init; }
}
