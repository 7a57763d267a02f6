using System.CommandLine;
using TestBench.Cli.Commands;
using TestBench.Core.Diagnostics;

namespace TestBench.Cli;

/// <summary>Parses the arguments, runs the command and turns whatever happens into an exit code.</summary>
internal static class CommandLine
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        var parsed = Parse(arguments, terminal);
        var configuration = new InvocationConfiguration
        {
            Output = terminal.Out,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = null,
        };
        try
        {
            var code = parsed.Invoke(configuration);
            return parsed.Errors.Count > 0 && code != 0 ? ExitCode.BadInput : code;
        }
        catch (InputException refusal)
        {
            terminal.Error.Print(refusal.Diagnostics);
            return refusal.IsUnsafe ? ExitCode.Unsafe : ExitCode.BadInput;
        }
        catch (Exception error)
        {
            terminal.Error.WriteLine($"testbench: internal error: {error}");
            return ExitCode.Unsafe;
        }
    }

    public static ParseResult Parse(string[] arguments, Terminal terminal)
    {
        var root = new RootCommand("A test bench for battery packs and their management systems.");
        foreach (var command in Commands(terminal))
        {
            root.Add(command);
        }

        // An argument such as a serial number may start with '@' without naming a file of further arguments.
        return root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
    }

    private static IEnumerable<Command> Commands(Terminal terminal) =>
    [
        RunCommand.Create(terminal),
        ResumeCommand.Create(terminal),
        StationCommand.Create(terminal),
        JudgeCommand.Create(terminal),
        ReportCommand.Create(terminal),
        CheckCommand.Create(terminal),
        GraphCommand.Create(terminal),
        AnalyzeCommand.Create(terminal),
        SimCommand.Create(terminal),
        CanCommand.Create(terminal),
        VerifyCommand.Create(terminal),
        RigCommand.Create(terminal),
        ListCommand.Create(terminal),
        NewCommand.Create(terminal),
        SchemaCommand.Create(terminal),
        ExportCommand.Create(terminal),
    ];
}
