using TestBench.Core;
using TestBench.Reports.Pages;
using TestBench.Reports.Typography;
using TestBench.Verdicts.Results;

namespace TestBench.Reports.Content;

/// <summary>A verdict with its reason, and the deviations beside it.</summary>
internal static class VerdictBox
{
    public static Callout OfTestReport(ReportContext report, TestRun run)
    {
        var verdict = new[] { run.Source.Result.Verdict, run.Test.Verdict }.Max();
        return Box(report, verdict, report.Word(verdict), report.Say(run.Test.Reason), report.Evidence.Deviations);
    }

    public static Callout OfChapter(ReportContext report, TestRun run) => Box(
        report, run.Test.Verdict, report.Word(run.Test.Verdict), report.Say(run.Test.Reason), DeviationsOf(run));

    public static Callout OfDossier(ReportContext report)
    {
        var verdict = Conformity.VerdictOf(report.Evidence);
        var word = verdict is null ? report.Say("INCOMPLETE", "BELUM LENGKAP") : report.Word(verdict);
        var reason = $"{Conformity.Tally(report)} {Conformity.Statement(report)}";
        return Box(report, verdict, word, reason, report.Evidence.Deviations);
    }

    /// <summary>The test's own, and those of its run that belong to no single test.</summary>
    public static IReadOnlyList<LocalText> DeviationsOf(TestRun run)
    {
        var result = run.Source.Result;
        var ofTests = result.Tests.SelectMany(test => test.Deviations);
        return [.. result.Deviations.Except(ofTests).Union(run.Test.Deviations)];
    }

    public static string WithDeviations(ReportContext report, int count) => report.Say(
        count == 1 ? "with 1 deviation" : $"with {count} deviations", $"dengan {count} penyimpangan");

    private static Callout Box(
        ReportContext report, Verdict? verdict, string word, string reason, IReadOnlyList<LocalText> deviations)
    {
        var tone = ReportContext.ToneOf(verdict);
        var headline = deviations.Count == 0 ? word : $"{word}, {WithDeviations(report, deviations.Count)}";
        var lead = deviations.Count == 0
            ? new Paragraph(report.Say("No deviations.", "Tidak ada penyimpangan."), TextStyle.Small)
            : new Paragraph(report.Say("Deviations", "Penyimpangan"), TextStyle.Cell with { IsBold = true });
        return new Callout(
            tone,
            [
                new Paragraph(headline, new TextStyle(16, IsBold: true, tone)),
                new Paragraph(reason),
                lead,
                .. deviations.Select(
                    deviation => new Paragraph(report.Say(deviation), TextStyle.Cell) { IsBullet = true }),
            ]);
    }
}
