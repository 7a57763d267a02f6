using System.ComponentModel;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;

namespace TestBench.Instruments.Dialects;

/// <summary>One command of a dialect.</summary>
public sealed record DialectStep : Section
{
    [Shorthand, Description("A setting, as 'HEADER value'. It is read back with 'HEADER?' and must give the value.")]
    public string? Set { get; init; }

    [Description("A command that has nothing to read back.")]
    public string? Send { get; init; }

    [Description("The query that reads the setting back, where that is not 'HEADER?'.")]
    public string? Query { get; init; }

    [Description("What the query must give, where that is not the value.")]
    public string? Expect { get; init; }

    internal string Command => (Set ?? Send ?? "").Trim();

    internal string? ReadBack => Set is null ? null : Query ?? $"{Command.Split(' ')[0]}?";

    internal string Expected => Expect ?? Command.Split(' ', 2)[^1].Trim();

    public override void Validate(DiagnosticList diagnostics)
    {
        if ((Set is null) == (Send is null) || Command.Length == 0)
        {
            diagnostics.Error(Place, "a step is one command", "write either 'set' or 'send', with the command");
        }
        else if (Command.Contains(';', StringComparison.Ordinal))
        {
            diagnostics.Error(Place, "a step is one command", "write what follows the ';' as a step of its own");
        }
        else if (Command.Contains('?', StringComparison.Ordinal))
        {
            diagnostics.Error(Place, $"'{Command}' is a query, whose reply nobody would read", "write a command");
        }
        else if (Send is not null && (Query ?? Expect) is not null)
        {
            diagnostics.Error(Place, "'send' reads nothing back", "write 'set' in its place");
        }
        else if (Set is not null && Expect is null && !Command.Contains(' ', StringComparison.Ordinal))
        {
            diagnostics.Error(
                Place,
                $"'{Command}' has no value to read back",
                $"write 'send: {Command}', or add 'query' and 'expect'");
        }
    }
}
