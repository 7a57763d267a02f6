using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Records.Logs;
using TestBench.Reports.Content;
using TestBench.Reports.Pages;
using TestBench.Reports.Plots;
using TestBench.Reports.Typography;

namespace TestBench.Reports.Analysis;

/// <param name="Pdf">Only for a log that was held against a pack.</param>
public sealed record AnalysisFiles(string Plot, string? Pdf);

/// <summary>Writes the plot of a log and, for a pack, a PDF of what was found.</summary>
public static class AnalysisReport
{
    private const int MostRows = 500;

    /// <exception cref="InputException">A file cannot be written.</exception>
    public static AnalysisFiles Write(CyclerLog log, LogFindings? findings, ReportOptions options)
    {
        var language = options.Language;
        var picture = FigureRenderer.Render(new LogFigure(log, findings, language).Draw());
        var plot = Path.ChangeExtension(options.PdfPath, ".png");
        AtomicFile.Write(plot, picture.Bytes);
        if (findings is null)
        {
            return new AnalysisFiles(plot, null);
        }

        var title = language.Say("Analysis of a log", "Analisis log");
        var frame = new PageFrame(
            $"{title} · {findings.Pack.Title.In(language)}", Path.GetFileName(log.Path), language, options.Issued)
        {
            Footer = language.Say(
                "Not a test report: TestBench did not record this log and gives no verdict on it.",
                "Bukan laporan uji: TestBench tidak merekam log ini dan tidak memberi putusan atasnya."),
        };
        IBlock[] blocks =
        [
            new Paragraph(title, TextStyle.Title),
            .. Findings(log, findings, options),
            new Illustration(picture, language.Say("The whole log.", "Seluruh log.")),
            .. Segments(log, language),
            .. Warnings(log, language),
            new Heading(language.Say("The pack, as declared", "Pak baterai, sesuai pernyataan")),
            Table.OfFactPairs(PackFacts.Of(findings.Pack, language)),
        ];
        AtomicFile.Write(options.PdfPath, PdfComposer.Compose(frame, blocks));
        return new AnalysisFiles(plot, options.PdfPath);
    }

    private static IBlock[] Findings(CyclerLog log, LogFindings findings, ReportOptions options)
    {
        var language = options.Language;
        var stops = findings.Interruptions.Take(MostRows);
        var caveat = language.Say(
            "A log does not show whether the pack or the cycler stopped the current.",
            "Log tidak menunjukkan apakah pak baterai atau alat uji yang menghentikan arus.");
        return
        [
            Table.OfFactPairs(
            [
                ("Log", Path.GetFileName(log.Path)),
                (language.Say("Layout", "Format"), log.Layout),
                (language.Say("Rows read", "Baris terbaca"), $"{log.Rows.Count}"),
                (language.Say("Issued", "Diterbitkan"), Wording.Moment(options.Issued)),
            ]),
            new Callout(
                findings.Limits.Any(limit => limit.IsExceeded) ? Tone.Warning : Tone.Accent,
                [
                    new Paragraph(findings.Summary.In(language), TextStyle.Strong),
                    new Paragraph(findings.StopsSummary.In(language)),
                    .. stops.Select(stop => new Paragraph(stop.Reason.In(language)) { IsBullet = true }),
                    new Paragraph(caveat, TextStyle.Small),
                ]),
            new Heading(language.Say("Declared limits", "Batas yang dinyatakan")),
            LimitTable(findings, language),
        ];
    }

    private static Table LimitTable(LogFindings findings, Language language) => new(
        [
            new Column(language.Say("Quantity", "Besaran"), 5),
            new Column(language.Say("Key in the pack file", "Kunci di berkas pak"), 5),
            new Column(language.Say("Limit", "Batas"), 3, IsNumeric: true),
            new Column(language.Say("Worst", "Terburuk"), 3, IsNumeric: true),
            new Column(language.Say("At", "Pada"), 3, IsNumeric: true),
            new Column(language.Say("Finding", "Temuan"), 3),
        ],
        findings.Limits.Select(found => new Row(
            found.Limit.Title.In(language),
            found.Limit.Name,
            $"{(found.Limit.IsUpper ? "≤" : "≥")} {found.Limit.Show(found.Limit.Value, language)}",
            found.Limit.Show(found.Worst, language),
            found.IsLogged ? SegmentTable.Clock(found.Time) : "",
            new Cell(found.Outcome.In(language), found.IsExceeded ? Tone.Bad : Tone.Plain, found.IsExceeded))));

    private static IEnumerable<IBlock> Segments(CyclerLog log, Language language)
    {
        var table = new SegmentTable(log.Segments, language);
        yield return new Heading(language.Say("Segments", "Segmen"));
        yield return new Table(
            [.. table.Titles.Select((title, index) => new Column(title, index == 0 ? 1 : 2.4, IsNumeric: index > 1))],
            table.Rows.Take(MostRows).Select(cells => new Row([.. cells.Select(text => new Cell(text))])));
        if (log.Segments.Count > MostRows)
        {
            yield return new Paragraph(language.Say(
                $"These are the first {MostRows} of {log.Segments.Count} segments; --json gives all.",
                $"Ini {MostRows} segmen pertama dari {log.Segments.Count}; --json memberikan semuanya."));
        }
    }

    private static IEnumerable<IBlock> Warnings(CyclerLog log, Language language) => log.Warnings.Count == 0
        ? []
        :
        [
            new Heading(language.Say("What was left out or assumed", "Yang dilewati atau diasumsikan")),
            .. log.Warnings
                .Select(warning => warning with { Place = warning.Place with { File = Path.GetFileName(log.Path) } })
                .Select(warning => new Paragraph(warning.ToString(), TextStyle.Cell) { IsBullet = true }),
        ];
}
