using System.CommandLine;
using System.CommandLine.Parsing;

namespace TestBench.Cli.Tests;

internal sealed record Outcome(int ExitCode, string Out, string Error);

/// <summary>The command line, run in this process in an empty folder of its own.</summary>
internal sealed class Tool : IDisposable
{
    public TempFolder Folder { get; } = new();

    /// <summary>Parses a line that starts with the program's name, and runs nothing.</summary>
    public static ParseResult Parse(string line) => CommandLine.Parse(
        [.. CommandLineParser.SplitCommandLine(line).Skip(1)],
        new Terminal(TextReader.Null, TextWriter.Null, TextWriter.Null, "."));

    public Outcome Run(params string[] arguments)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        var code = CommandLine.Run(arguments, new Terminal(TextReader.Null, output, error, Folder.Path));
        return new Outcome(code, output.ToString(), error.ToString());
    }

    public void Dispose() => Folder.Dispose();
}
