namespace TestBench.Cli;

/// <summary>What a command reads from and writes to, so that tests can run it in their own process.</summary>
internal sealed record Terminal(TextReader In, TextWriter Out, TextWriter Error, string WorkingFolder)
{
    /// <summary>A person is watching: the progress view may redraw itself.</summary>
    public bool IsInteractive { get; init; }

    public static Terminal OfProcess() => new(Console.In, Console.Out, Console.Error, Environment.CurrentDirectory)
    {
        IsInteractive = !Console.IsOutputRedirected && !Console.IsErrorRedirected,
    };
}
