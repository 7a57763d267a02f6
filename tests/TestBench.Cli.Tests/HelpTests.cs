using System.CommandLine;

namespace TestBench.Cli.Tests;

public class HelpTests
{
    private const string Lead = "Example: ";

    public static TheoryData<string> Commands => [.. Leaves(Tool.Parse("testbench").RootCommandResult.Command)];

    [Theory]
    [MemberData(nameof(Commands))]
    public void HelpGivesAnExampleThatParses(string words)
    {
        using var tool = new Tool();
        var command = Tool.Parse($"testbench {words}").CommandResult.Command;

        var help = tool.Run([.. words.Split(' '), "--help"]);

        Assert.Equal(0, help.ExitCode);
        Assert.Contains($"{Lead}testbench {words}", help.Out, StringComparison.Ordinal);
        var example = command.Description?.Split(Lead)[^1].Split('>', '|', '\n')[0];
        Assert.Empty(Tool.Parse(example ?? "").Errors);
    }

    private static IEnumerable<string> Leaves(Command parent) => parent.Subcommands.SelectMany(command =>
        command.Subcommands.Count == 0 ? [command.Name] : Leaves(command).Select(leaf => $"{command.Name} {leaf}"));
}
