using System.CommandLine;
using System.Globalization;
using TestBench.Core.Diagnostics;
using TestBench.Lab.Files;

namespace TestBench.Cli.Runs;

/// <summary>The options that <c>run</c> and <c>resume</c> share.</summary>
internal sealed class SittingOptions
{
    private readonly ReportingOptions reporting = new();
    private readonly Option<bool> json = new("--json")
    {
        Description = "Print one JSON object; progress goes to standard error.",
    };
    private readonly Option<bool> dialogue = new("--dialogue")
    {
        Description = "Log every message to and from the instruments.",
    };
    private readonly Option<string> person = new("--operator")
    {
        Description = "Who runs the test.",
        HelpName = "NAME",
    };

    private readonly Option<string> speed = new("--speed")
    {
        Description = "On the simulator: so many times as fast as real time, rather than as fast as can be.",
        HelpName = "N",
    };

    public void AddTo(Command command)
    {
        reporting.AddTo(command);
        Array.ForEach<Option>([person, speed, dialogue, json], command.Add);
    }

    public string? Operator(ParseResult parsed) => parsed.GetValue(person);

    public double? Speed(ParseResult parsed) => parsed.GetValue(speed) switch
    {
        null => null,
        var text when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var times)
            && times is > 0 and < 1e9 => times,
        var text => throw new InputException(
            new SourcePlace(speed.Name), $"'{text}' is not a speed", "write a number above zero, with no comma"),
    };

    public Sitting Open(ParseResult parsed, Terminal terminal, FileCatalog files)
    {
        var (language, details) = reporting.Read(parsed, files);
        return new Sitting(
            terminal, parsed.GetValue(json), Operator(parsed), language, details, parsed.GetValue(dialogue));
    }
}
