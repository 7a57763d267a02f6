using System.CommandLine;
using TestBench.Core;
using TestBench.Lab.Files;
using TestBench.Lab.Runs;
using TestBench.Reports;

namespace TestBench.Cli.Runs;

/// <summary>The options of a report.</summary>
internal sealed class ReportingOptions
{
    private readonly Option<string> language = LanguageOption.Create("The language of the report.");

    private readonly Option<string> details = new("--details")
    {
        Description = "A file with the lab's and the customer's details, for the report.",
        HelpName = "FILE",
    };

    public void AddTo(Command command)
    {
        command.Add(language);
        command.Add(details);
    }

    public (Language Language, ReportDetails? Details) Read(ParseResult parsed, FileCatalog files) =>
        (LanguageOption.Read(parsed, language), Dossiers.ReadDetails(parsed.GetValue(details), files));
}
