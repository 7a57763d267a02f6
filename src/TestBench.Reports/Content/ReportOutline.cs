using TestBench.Reports.Pages;
using TestBench.Reports.Typography;

namespace TestBench.Reports.Content;

/// <summary>The order of a report's parts.</summary>
internal static class ReportOutline
{
    public static PageFrame Frame(ReportContext report)
    {
        var evidence = report.Evidence;
        var title = $"{report.Title} · {evidence.Serial} · {report.Say(evidence.Pack.Title)}";
        var warning = report.Say("not evidence about a real pack", "bukan bukti tentang pak baterai yang nyata");
        return new PageFrame(title, report.Say("Report ", "Laporan ") + report.Number, report.Language, report.Issued)
        {
            Author = report.Details.Lab?.Name ?? "",
            Stamp = report.SimulatedMark is { } mark ? $"{mark} – {warning}" : null,
            Footer = report.Say(
                "The results relate only to the item tested. Reproduce this report only in full.",
                "Hasil hanya berlaku untuk barang yang diuji. Laporan ini hanya boleh digandakan secara utuh."),
        };
    }

    public static IEnumerable<IBlock> Blocks(ReportContext report, FigureList figures) =>
    [
        .. FrontMatter.Blocks(report),
        .. report.Evidence.OnlyTest is { } only ? TestReport(report, only, figures) : Dossier(report, figures),
        .. Particulars.Blocks(report),
        .. BenchParticulars.Blocks(report),
        .. Closing.Blocks(report),
    ];

    private static IEnumerable<IBlock> TestReport(ReportContext report, TestRun run, FigureList figures) =>
    [
        VerdictBox.OfTestReport(report, run),
        .. FrontMatter.Notice(report),
        .. TestSection.Blocks(report, run, figures),
    ];

    private static List<IBlock> Dossier(ReportContext report, FigureList figures)
    {
        var chapters = new Dictionary<TestRun, Heading>();
        var sections = new List<IBlock>();
        foreach (var test in report.Evidence.Tests)
        {
            foreach (var (index, run) in test.Runs.Index())
            {
                chapters[run] = new Heading(DossierSummary.TitleOf(report, test, index), level: 1);
                sections.Add(chapters[run]);
                sections.Add(new Paragraph(TestSection.Provenance(report, run), TextStyle.Small));
                sections.Add(VerdictBox.OfChapter(report, run));
                sections.AddRange(TestSection.Blocks(report, run, figures));
            }
        }

        return
        [
            VerdictBox.OfDossier(report),
            .. FrontMatter.Notice(report),
            .. DossierSummary.Blocks(report, chapters),
            .. sections,
            .. EventLog.BetweenTests(report),
        ];
    }
}
