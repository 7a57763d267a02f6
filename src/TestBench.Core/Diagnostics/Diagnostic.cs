namespace TestBench.Core.Diagnostics;

public enum Severity
{
    Warning,
    Error,
}

/// <summary>A fault in the user's input: where it is, what is wrong and what to write instead.</summary>
public sealed record Diagnostic(Severity Severity, SourcePlace Place, string Problem, string Mend)
{
    /// <summary>A procedure turns down this pack or rig, and was not checked further.</summary>
    public bool IsUnmetNeed { get; init; }

    public override string ToString() =>
        $"{Place}: {(Severity == Severity.Warning ? "warning: " : "")}{Problem}; {Mend}";
}
