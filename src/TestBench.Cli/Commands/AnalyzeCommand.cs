using System.CommandLine;
using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Core.Quantities;
using TestBench.Lab.Analysis;
using TestBench.Records.Logs;
using TestBench.Reports.Analysis;

namespace TestBench.Cli.Commands;

internal static class AnalyzeCommand
{
    public static Command Create(Terminal terminal)
    {
        var log = new Argument<string>("LOG") { Description = "A cycler's export, any CSV, or a CAN log." };
        var pack = new Option<string>("--pack") { Description = "Hold the log against this pack's limits, in a PDF." };
        var positive = new Option<PositiveCurrent?>("--positive")
        {
            Description = "What a positive current does, where the log does not show it.",
            HelpName = "charge|discharge",
        };
        var column = new Option<string[]>("--column")
        {
            Description = "Name a column by its title or number, such as \"current=Strom [mA]\". May be repeated.",
            HelpName = "QUANTITY=COLUMN",
        };
        var rest = new Option<string>("--rest-current")
        {
            Description = "The largest current that is rest, such as 50mA.",
        };
        var folder = new Option<string>("--out")
        {
            Description = "The folder for the plot and the PDF.",
            DefaultValueFactory = _ => "reports",
        };
        var language = LanguageOption.Create("The language of the plot and the PDF.");
        var json = SharedOptions.Json();
        var command = new Command(
            "analyze",
            "Find the charges, discharges and rests in a log that was recorded elsewhere, and plot them.\n"
            + "Example: testbench analyze discharge.csv --pack adaptive-10s")
        {
            log, pack, positive, column, rest, folder, language, json,
        };
        command.SetAction(parsed =>
        {
            var options = new LogOptions
            {
                Positive = parsed.GetValue(positive),
                Columns = parsed.GetValue(column) ?? [],
                RestCurrent = parsed.GetValue(rest) is { } text ? Amperes(text, rest.Name) : null,
            };
            var analysis = LogAnalysis.Of(
                terminal.Files, parsed.GetRequiredValue(log), parsed.GetValue(pack), options);
            terminal.Error.Print(analysis.Log.Warnings);
            var files = analysis.Write(
                terminal.PathOf(parsed.GetRequiredValue(folder)),
                LanguageOption.Read(parsed, language),
                DateTimeOffset.UtcNow);
            if (parsed.GetValue(json))
            {
                terminal.Out.WriteLine(AnalysisJson.Of(analysis, files));
            }
            else
            {
                Print(terminal.Out, analysis, files);
            }

            return ExitCode.Pass;
        });
        return command;
    }

    private static double Amperes(string text, string option)
    {
        try
        {
            return Math.Abs(QuantityReader.Parse(text, Dimension.Of(QuantityKind.Current)));
        }
        catch (QuantityException error)
        {
            throw new InputException(new SourcePlace(option), error.Problem, error.Mend);
        }
    }

    private static void Print(TextWriter output, LogAnalysis analysis, AnalysisFiles files)
    {
        var table = new SegmentTable(analysis.Log.Segments, Language.English);
        output.WriteLine($"{analysis.Log.Path}: {analysis.Log.Layout}, {analysis.Log.Rows.Count} rows");
        PrintColumns(output, [[.. table.Titles], .. table.Rows]);
        if (analysis.Findings is { } findings)
        {
            var limits = findings.Limits.Select(found => new[]
            {
                found.Limit.Name,
                found.Limit.Show(found.Limit.Value, Language.English),
                found.Limit.Show(found.Worst, Language.English),
                found.Outcome.En,
            });
            PrintColumns(output, [["Declared", "Limit", "Worst", "Finding"], .. limits]);
            output.WriteLine(findings.Summary);
            output.WriteLine(findings.StopsSummary);
            findings.Interruptions.ToList().ForEach(stop => output.WriteLine($"  {stop.Reason}"));
            output.WriteLine($"Report: {files.Pdf}");
        }

        output.WriteLine($"Plot: {files.Plot}");
    }

    private static void PrintColumns(TextWriter output, List<string[]> rows)
    {
        var widths = rows[0].Select((_, index) => rows.Max(row => row[index].Length)).ToList();
        foreach (var row in rows)
        {
            output.WriteLine(string.Join("  ", row.Zip(widths, (text, width) => text.PadLeft(width))).TrimEnd());
        }

        output.WriteLine();
    }
}
