using System.CommandLine;
using TestBench.Core;

namespace TestBench.Cli;

internal static class LanguageOption
{
    public static Option<string> Create(string description) =>
        new Option<string>("--language") { Description = description }.AcceptOnlyFromAmong("en", "id");

    public static Language Read(ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) == "id" ? Language.Indonesian : Language.English;
}
