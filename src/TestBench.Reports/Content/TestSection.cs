using TestBench.Core.Time;
using TestBench.Reports.Pages;
using TestBench.Reports.Typography;
using TestBench.Verdicts.Results;

namespace TestBench.Reports.Content;

/// <summary>All that is said of one run of one test, below its verdict.</summary>
internal static class TestSection
{
    private const double TallestPhoto = 250;

    public static string Provenance(ReportContext report, TestRun run)
    {
        var (header, test) = (run.Source.Result.Header, run.Test);
        var (from, to) = (Wording.Moment(header.StartedUtc + test.Start), Wording.Moment(header.StartedUtc + test.End));
        var times = $"{ClockText.Of(test.Start)} – {ClockText.Of(test.End)}";
        return report.Say(
            $"Procedure {test.Name.Procedure} · run {header.RunId} · {from} to {to} · run time {times}",
            $"Prosedur {test.Name.Procedure} · sesi {header.RunId} · {from} s.d. {to} · waktu uji {times}");
    }

    public static IEnumerable<IBlock> Blocks(ReportContext report, TestRun run, FigureList figures)
    {
        var test = run.Test;
        var steps = StepOutline.Of(test);
        return
        [
            .. Under(report.Heading("Criteria", "Kriteria"), CheckTable.OfCriteria(report, test.Criteria)),
            .. Under(report.Heading("Measurements", "Hasil pengukuran"), Measurements(report, test.Measurements)),
            .. Under(
                report.Heading("Test conditions", "Kondisi uji"), CheckTable.OfConditions(report, test.Conditions)),
            .. Under(report.Heading("Plots", "Grafik"), TestFigures.Blocks(report, run, steps, figures)),
            .. Under(report.Heading("Steps", "Langkah"), steps.Blocks(report)),
            .. Under(report.Heading("Operator's answers", "Jawaban operator"), Answers(report, test.Answers)),
            .. Under(report.Heading("Assumptions", "Asumsi"), Assumptions.OfTest(report, run)),
            .. Under(report.Heading("Gaps in the record", "Jeda dalam rekaman"), Gaps(report, test.Gaps)),
            .. Under(report.Heading("Event log", "Catatan peristiwa"), EventLog.Of(report, run)),
        ];
    }

    private static List<IBlock> Under(Heading heading, IEnumerable<IBlock> content)
    {
        List<IBlock> blocks = [heading, .. content];
        return blocks.Count > 1 ? blocks : [];
    }

    private static IEnumerable<IBlock> Measurements(ReportContext report, IReadOnlyList<Measurement> measurements)
    {
        Column[] pair = [report.Column("Quantity", "Besaran", 35), report.Column("Value", "Nilai", 15)];
        Cell[] Cells(Measurement measurement) =>
        [
            report.Say(measurement.Title),
            measurement.Shown.En == ReportContext.Nothing
                ? Cell.Label(report.Say("not measured", "tidak terukur"))
                : new Cell(report.Say(measurement.Shown), IsBold: true),
        ];

        if (measurements.Count > 0)
        {
            yield return new Table(
                [.. pair, .. pair], measurements.Chunk(2).Select(two => new Row([.. two.SelectMany(Cells)])));
        }
    }

    private static IEnumerable<IBlock> Answers(ReportContext report, IReadOnlyList<AnswerResult> answers)
    {
        if (answers.Count == 0)
        {
            yield break;
        }

        yield return new Table(
            [
                RunTime(report),
                report.Column("Question", "Pertanyaan", 48),
                report.Column("Answer", "Jawaban", 24),
                report.Column("By", "Oleh", 17),
            ],
            answers.Select(answer =>
                new Row(
                    ClockText.Of(answer.Time), report.Say(answer.Question), report.Say(answer.Answer), answer.By)));
        foreach (var answer in answers)
        {
            if (answer.Photo is { } file)
            {
                yield return Photo(report, answer, file);
            }
        }
    }

    private static IBlock Photo(ReportContext report, AnswerResult answer, byte[] file)
    {
        var caption = $"{report.Say("Photo", "Foto")}, {ClockText.Of(answer.Time)}: {report.Say(answer.Question)}";
        var lost = report.Say(
            "The photo is damaged or too large to show. The record holds it as it was given.",
            "Foto rusak atau terlalu besar untuk ditampilkan. Rekaman menyimpannya sebagaimana diberikan.");
        return Picture.Photo(file) is { } picture
            ? new Illustration(picture, caption, Math.Min(TallestPhoto, picture.Height))
            : new Callout(Tone.Warning, [new Paragraph(caption, TextStyle.Cell), new Paragraph(lost, TextStyle.Cell)]);
    }

    private static IEnumerable<IBlock> Gaps(ReportContext report, IReadOnlyList<Gap> gaps)
    {
        if (gaps.Count > 0)
        {
            yield return new Table(
                [
                    RunTime(report),
                    report.Column("Length", "Lama", 12, isNumeric: true),
                    report.Column("Gap", "Jeda", 77),
                ],
                gaps.Select(gap => new Row(
                    ClockText.Of(gap.Start),
                    report.Language.Duration(gap.End - gap.Start),
                    report.Say(gap.Text))));
        }
    }

    private static Column RunTime(ReportContext report) => report.Column("Run time", "Waktu uji", 11, isNumeric: true);
}
