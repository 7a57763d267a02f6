namespace TestBench.Cli;

internal static class ExitCode
{
    public const int Pass = 0;
    public const int Fail = 1;
    public const int BadInput = 2;
    public const int Inconclusive = 3;

    /// <summary>The safe state could not be confirmed, or an internal error.</summary>
    public const int Unsafe = 4;
}
