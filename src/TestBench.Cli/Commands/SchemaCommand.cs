using System.CommandLine;
using TestBench.Lab.Authoring;

namespace TestBench.Cli.Commands;

internal static class SchemaCommand
{
    public static Command Create(Terminal terminal)
    {
        string[] kinds = [.. FileSchema.All.Select(schema => schema.Kind)];
        var kind = new Argument<string?>("kind")
        {
            Description = $"Print the schema of one kind of file: {string.Join(", ", kinds)}.",
            HelpName = "kind",
            Arity = ArgumentArity.ZeroOrOne,
        }.AcceptOnlyFromAmong(kinds);
        var folder = new Option<string?>("--out")
        {
            Description = "The folder to write into; by default schemas/.",
            HelpName = "DIR",
        };
        var command = new Command(
            "schema",
            "Write the JSON Schemas by which an editor completes and explains the keys of every kind of file.\n"
            + "Example: testbench schema")
        {
            kind,
            folder,
        };
        command.SetAction(given => Run(terminal, given.GetValue(kind), given.GetValue(folder)));
        return command;
    }

    private static int Run(Terminal terminal, string? kind, string? folder)
    {
        foreach (var schema in FileSchema.All.Where(schema => kind is null || schema.Kind == kind))
        {
            if (kind is not null && folder is null)
            {
                terminal.Out.Write(schema.ToJson());
                continue;
            }

            var path = schema.WriteInto(terminal.PathOf(folder ?? FileSchema.Folder));
            terminal.Out.WriteLine(Path.GetRelativePath(terminal.WorkingFolder, path));
        }

        return ExitCode.Pass;
    }
}
