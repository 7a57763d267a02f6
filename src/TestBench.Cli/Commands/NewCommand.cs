using System.CommandLine;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Packs;
using TestBench.Lab.Authoring;

namespace TestBench.Cli.Commands;

internal static class NewCommand
{
    public static Command Create(Terminal terminal)
    {
        string[] kinds = [.. NewFile.All.Select(file => file.Kind)];
        var kind = new Argument<string>("kind")
        {
            Description = $"One of: {string.Join(", ", kinds)}.",
            HelpName = "kind",
        }.AcceptOnlyFromAmong(kinds);
        var name = new Argument<string>("name") { Description = "The name by which other commands will find it." };
        var dbc = new Option<string?>("--dbc")
        {
            Description = "Propose a pack's signal map from this DBC file.",
            HelpName = "FILE",
        };
        var cells = new Option<int?>("--cells")
        {
            Description = "A pack's cells in series; by default as many as the DBC has room for.",
            HelpName = "N",
        };
        var chemistries = Enum.GetValues<Chemistry>().ToDictionary(one => KeyNames.Of(one.ToString()));
        var chemistry = new Option<string?>("--chemistry")
        {
            Description = "The chemistry that a pack's example voltages suit; by default nmc.",
        }.AcceptOnlyFromAmong([.. chemistries.Keys]);
        var from = new Option<string?>("--from")
        {
            Description = "Start from a copy of this file, which may be a built-in one.",
            HelpName = "NAME",
        };
        var command = new Command(
            "new",
            "Write a commented file to start from, in its usual folder. Nothing is overwritten.\n"
            + "Example: testbench new pack my-pack --dbc my-bms.dbc --cells 24")
        {
            kind,
            name,
            dbc,
            cells,
            chemistry,
            from,
        };
        command.SetAction(given =>
        {
            var file = NewFile.All.First(file => file.Kind == given.GetRequiredValue(kind));
            var asked = file with
            {
                Dbc = given.GetValue(dbc),
                Cells = given.GetValue(cells),
                Chemistry = given.GetValue(chemistry) is { } written ? chemistries[written] : null,
                From = given.GetValue(from),
            };
            return Run(terminal, asked, given.GetRequiredValue(name));
        });
        return command;
    }

    private static int Run(Terminal terminal, NewFile file, string name)
    {
        var warnings = new DiagnosticList();
        var path = file.Write(name, terminal.Files, warnings);
        terminal.Error.Print(warnings);
        terminal.Out.WriteLine($"Wrote {path}. Edit it, then: testbench check {path}");
        return ExitCode.Pass;
    }
}
