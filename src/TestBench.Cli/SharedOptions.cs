using System.CommandLine;

namespace TestBench.Cli;

/// <summary>The arguments and options that read the same in several commands.</summary>
internal static class SharedOptions
{
    public static Argument<string> Procedure() =>
        new("PROCEDURE") { Description = "A procedure or campaign, by name or path." };

    public static Argument<string> Record() => new("RECORD") { Description = "The .tbrun file of a run." };

    public static Option<bool> Json() => new("--json") { Description = "Print one JSON object." };
}
