using TestBench.Core;
using TestBench.Lab.Runs;
using TestBench.Reports;
using TestBench.Verdicts.Results;

namespace TestBench.Cli.Runs;

internal sealed class ResultPrinter(Terminal terminal, bool isJson, Language language)
{
    private const int MostMeasurements = 12;

    private readonly TextWriter output = terminal.Out;

    public static int ExitCodeOf(Verdict verdict) => verdict switch
    {
        Verdict.Pass => ExitCode.Pass,
        Verdict.Fail => ExitCode.Fail,
        _ => ExitCode.Inconclusive,
    };

    public void Print(RunResult result, string record, ReportFiles? report)
    {
        if (isJson)
        {
            var json = RunJson.Of(
                result, Path.GetFullPath(record), report is null ? null : Path.GetFullPath(report.Pdf), language);
            output.WriteLine(json.ToJsonString(new() { WriteIndented = true }));
            return;
        }

        output.WriteLine();
        foreach (var test in result.Tests)
        {
            PrintTest(test, inFull: result.Tests.Count == 1);
        }

        var header = result.Header;
        var simulated = header.RigFacts.IsSimulated ? " (SIMULATED)" : "";
        output.WriteLine();
        output.WriteLine(
            $"{RunJson.NameOf(result.Verdict)}{simulated}: {result.Title.In(language)}; "
            + $"{header.Pack}, serial {header.Serial}; {result.Standard.Name}");
        output.Write(result.Tests is [{ Verdict: not Verdict.Pass } only] ? $"{only.Reason.In(language)}\n" : "");
        output.Write(string.Concat(result.Deviations.Select(deviation => $"Deviation: {deviation.In(language)}\n")));
        PrintFiles(result, record, report);
    }

    private void PrintTest(TestResult test, bool inFull)
    {
        if (!inFull)
        {
            var reason = test.Verdict == Verdict.Pass ? "" : test.Reason.In(language);
            var verdict = test.WasRun ? RunJson.NameOf(test.Verdict) : "not run";
            output.WriteLine($"  {verdict,-13} {test.Name.Procedure,-18} {reason}".TrimEnd());
            return;
        }

        foreach (var measurement in test.Measurements.Take(MostMeasurements))
        {
            output.WriteLine($"  {measurement.Title.In(language)}: {measurement.Shown.In(language)}");
        }

        foreach (var chart in test.Charts.Where(chart => !chart.HasPoints))
        {
            output.WriteLine($"  The plot '{chart.Title.In(language)}' has no points: its x or y was not known.");
        }

        output.Write(test.Measurements.Count > 0 ? "\n" : "");
        foreach (var check in test.Criteria.Concat(
            test.Conditions.Where(condition => condition.Verdict != Verdict.Pass)))
        {
            var sides = check is { Measured: { } value, Limit: { } limit }
                ? $": {value.ToTextBeside(limit).In(language)} "
                    + $"({language.Say("limit", "batas")} {check.Relation} {limit.ToString(language)})"
                : "";
            var verdict = check.IsDecided ? RunJson.NameOf(check.Verdict) : "not decided";
            output.WriteLine($"  {verdict,-13} {check.Title.In(language)}{sides}");
            output.Write(check.WasTolerated ? $"{"",16}{check.Reason.In(language)}\n" : "");
        }
    }

    private void PrintFiles(RunResult result, string record, ReportFiles? report)
    {
        output.WriteLine($"Record: {terminal.Shown(record)}");
        if (report is not null)
        {
            var plots = report.Plots.Count > 0 ? ", with its plots as PNG" : "";
            output.WriteLine($"Report: {terminal.Shown(report.Pdf)}{plots}");
        }

        if (result.Status == RunStatus.Interrupted)
        {
            output.WriteLine($"To go on: testbench resume \"{terminal.Shown(record)}\"");
        }
    }
}
