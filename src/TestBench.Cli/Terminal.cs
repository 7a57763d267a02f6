using TestBench.Lab.Files;

namespace TestBench.Cli;

/// <summary>What a command reads from and writes to, so that tests can run it in their own process.</summary>
internal sealed record Terminal(TextReader In, TextWriter Out, TextWriter Error, string WorkingFolder)
{
    /// <summary>A person is watching: the progress view may redraw itself.</summary>
    public bool IsInteractive { get; init; }

    /// <summary>Finds input files by name or path, from the working folder.</summary>
    public FileCatalog Files => new(WorkingFolder);

    /// <summary>Where a path that a person typed here leads.</summary>
    public string PathOf(string typed) => Path.Combine(WorkingFolder, typed);

    /// <summary>A path as a person would type it here.</summary>
    public string Shown(string path) =>
        Path.GetRelativePath(WorkingFolder, path) is var relative && relative.StartsWith("..", StringComparison.Ordinal)
            ? Path.GetFullPath(path)
            : relative;

    public static Terminal OfProcess() => new(Console.In, Console.Out, Console.Error, Environment.CurrentDirectory)
    {
        IsInteractive = !Console.IsOutputRedirected && !Console.IsErrorRedirected,
    };
}
