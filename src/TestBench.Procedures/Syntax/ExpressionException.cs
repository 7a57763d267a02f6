using TestBench.Core.Diagnostics;

namespace TestBench.Procedures.Syntax;

/// <summary>Ends the reading of one expression. With no diagnostic, the cause has been reported already.</summary>
internal sealed class ExpressionException(Diagnostic? diagnostic = null) : Exception(diagnostic?.ToString())
{
    public ExpressionException(SourcePlace place, string problem, string mend)
        : this(new Diagnostic(Severity.Error, place, problem, mend))
    {
    }

    public Diagnostic? Diagnostic { get; } = diagnostic;
}
