using System.CommandLine;
using System.Text.Json;
using TestBench.Lab.Authoring;
using TestBench.Lab.Files;

namespace TestBench.Cli.Commands;

internal static class ListCommand
{
    private const int MostInOverview = 36;

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web) { WriteIndented = true };

    public static Command Create(Terminal terminal)
    {
        string[] kinds = [.. Inventory.All.Select(inventory => inventory.Name)];
        var kind = new Argument<string?>("kind")
        {
            Description = $"List only one of: {string.Join(", ", kinds)}.",
            HelpName = "kind",
            Arity = ArgumentArity.ZeroOrOne,
        }.AcceptOnlyFromAmong(kinds);
        var json = new Option<bool>("--json") { Description = "Print one JSON object, with a list for each kind." };
        var command = new Command(
            "list",
            "Show what can be given by name: built in, or under procedures/ and rigs/ in the working folder.\n"
            + "Example: testbench list packs")
        {
            kind,
            json,
        };
        command.SetAction(given => Run(terminal, given.GetValue(kind), given.GetValue(json)));
        return command;
    }

    private static int Run(Terminal terminal, string? kind, bool asJson)
    {
        var files = terminal.Files;
        var lists = Inventory.All.Where(inventory => kind is null || inventory.Name == kind)
            .ToDictionary(inventory => inventory.Name, inventory => inventory.Items(files));
        if (asJson)
        {
            terminal.Out.WriteLine(JsonSerializer.Serialize(lists, Json));
            return ExitCode.Pass;
        }

        foreach (var (name, items) in lists)
        {
            terminal.Out.WriteLine($"{name}:");
            if (kind is null && items.Count > MostInOverview)
            {
                terminal.Out.WriteLine($"  {items.Count} in all; 'testbench list {name}' shows them");
            }
            else
            {
                Print(terminal.Out, items);
            }
        }

        return ExitCode.Pass;
    }

    private static void Print(TextWriter output, IReadOnlyList<InventoryItem> items)
    {
        var width = items.Select(item => item.Name.Length).DefaultIfEmpty().Max();
        foreach (var item in items)
        {
            var title = item.Title ?? "cannot be read; 'testbench check' says why";
            var isBuiltIn = item.Path.StartsWith(FileCatalog.BuiltInPrefix, StringComparison.Ordinal);
            output.WriteLine($"  {item.Name.PadRight(width)}  {title}{(isBuiltIn ? "" : $" [{item.Path}]")}".TrimEnd());
        }
    }
}
