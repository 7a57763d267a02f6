using TestBench.Reports.Pages;
using TestBench.Reports.Typography;
using TestBench.Verdicts.Results;

namespace TestBench.Reports.Content;

/// <summary>A dossier's table of every test and every run of it.</summary>
internal static class DossierSummary
{
    private const int MostResults = 3;

    public static IEnumerable<IBlock> Blocks(ReportContext report, IReadOnlyDictionary<TestRun, Heading> chapters)
    {
        yield return report.Heading("Summary of tests", "Ringkasan pengujian");
        yield return new Table(
            [
                report.Column("Clause", "Pasal", 8),
                report.Column("Test", "Pengujian", 34),
                report.Column("Started", "Mulai", 12),
                report.Column("Duration", "Durasi", 14, isNumeric: true),
                report.Column("Verdict", "Keputusan", 25),
                report.Column("Page", "Hal.", 7, isNumeric: true),
            ],
            report.Evidence.Tests.SelectMany(test => Rows(report, test, chapters)));
        if (report.Evidence.Tests.Any(test => test.Runs.Count > 1))
        {
            yield return new Paragraph(
                report.Say(
                    "Where a test was run more than once, a FAIL stands whatever follows; otherwise the last run "
                    + "counts.",
                    "Jika pengujian diulang, hasil GAGAL tetap berlaku; selain itu yang berlaku adalah sesi terakhir."),
                TextStyle.Small);
        }
    }

    public static string TitleOf(ReportContext report, TestStanding test, int run) =>
        $"{test.Name.Clause} {NameOf(report, test, run)}".Trim();

    private static string NameOf(ReportContext report, TestStanding test, int run)
    {
        var (number, count) = (run + 1, test.Runs.Count);
        var repeat = count > 1 ? report.Say($" (run {number} of {count})", $" (sesi {number} dari {count})") : "";
        var outside = test.IsOfStandard ? "" : report.Say(" (not in the standard)", " (di luar standar)");
        return report.Say(test.Name.Title) + repeat + outside;
    }

    private static string MainResults(ReportContext report, TestRun run) => string.Join(
        " · ",
        run.Test.Measurements.Where(one => one.Text is not null || one.Value.IsKnown).Take(MostResults)
            .Select(one => $"{report.Say(one.Title)}: {report.Say(one.Shown)}"));

    private static IEnumerable<Row> Rows(
        ReportContext report, TestStanding test, IReadOnlyDictionary<TestRun, Heading> chapters)
    {
        var clause = test.Name.Clause ?? ReportContext.Nothing;
        if (test.Runs.Count == 0)
        {
            yield return new Row(clause, NameOf(report, test, 0), "", "", report.VerdictCell(null), "");
        }

        foreach (var (index, run) in test.Runs.Index())
        {
            var verdict = report.VerdictCell(run.Test.Verdict);
            var deviations = VerdictBox.DeviationsOf(run).Count;
            yield return new Row(
                clause,
                NameOf(report, test, index),
                Wording.Date(run.Source.Result.Header.StartedUtc + run.Test.Start),
                report.Language.Duration(run.Test.End - run.Test.Start),
                deviations == 0
                    ? verdict
                    : verdict with { Text = $"{verdict.Text}, {VerdictBox.WithDeviations(report, deviations)}" },
                new Cell("", Tone.Accent) { PageOf = chapters[run] })
            {
                Note = run.Test.Verdict == Verdict.Pass ? MainResults(report, run) : report.Say(run.Test.Reason),
                Tone = ReportContext.RowToneOf(run.Test.Verdict),
            };
        }
    }
}
