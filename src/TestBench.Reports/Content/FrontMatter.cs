using TestBench.Core.Time;
using TestBench.Reports.Pages;
using TestBench.Reports.Typography;
using TestBench.Verdicts.Results;

namespace TestBench.Reports.Content;

/// <summary>The top of the first page: who tested what, and any warning that comes before the verdict.</summary>
internal static class FrontMatter
{
    public static IEnumerable<IBlock> Blocks(ReportContext report)
    {
        var (evidence, details) = (report.Evidence, report.Details);
        if (details.Lab is { } lab)
        {
            string?[] lines = [lab.Name, lab.Address?.Trim().ReplaceLineEndings(", "), details.Accreditation];
            yield return new Paragraph(string.Join(" · ", lines.OfType<string>()), TextStyle.Cell);
        }

        var subject = evidence.OnlyTest is { } only ? $": {report.Say(only.Test.Name.Title)}" : "";
        yield return new Paragraph(report.Title + subject, TextStyle.Title with { Size = 17 });
        yield return Table.OfFactPairs(Facts(report));
        if (details.Replaces is { } old)
        {
            var replaces = report.Say("This report replaces report", "Laporan ini menggantikan laporan");
            yield return Alert(Tone.Accent, $"{replaces} {old.ReportNumber}: {report.Say(old.Reason)}");
        }

        foreach (var alert in evidence.Runs.SelectMany(run => Alerts(report, run)))
        {
            yield return alert;
        }
    }

    public static IEnumerable<IBlock> Notice(ReportContext report) =>
        report.Evidence.Runs.Select(run => run.Result.Standard.Notice).OfType<Core.LocalText>().Distinct()
            .Select(notice => new Paragraph(report.Say(notice), TextStyle.Small));

    private static IEnumerable<(string, string)> Facts(ReportContext report)
    {
        var evidence = report.Evidence;
        var first = Wording.Date(evidence.Runs[0].Result.Header.StartedUtc);
        var last = Wording.Date(evidence.Runs.Max(run => run.Result.Header.StartedUtc + run.Record.EndTime));
        var clause = evidence.OnlyTest?.Test.Name.Clause is { } number
            ? report.Say(", clause\u00A0", ", pasal\u00A0") + number
            : "";
        if (evidence.Tests.Any(test => !test.IsOfStandard) && evidence.OnlyTest is not null)
        {
            clause =
                report.Say(". This test is not one of its tests.", ". Pengujian ini bukan bagian dari standar itu.");
        }

        return
        [
            (report.Say("Pack", "Pak baterai"), report.Say(evidence.Pack.Title)),
            (report.Say("Report number", "Nomor laporan"), report.Number),
            (report.Say("Serial number", "Nomor seri"), evidence.Serial),
            (report.Say("Issued", "Diterbitkan"), Wording.Moment(report.Issued)),
            (report.Say("Standard", "Standar"),
                $"{report.Say(evidence.Standard.Title)} ({evidence.Standard.Name}){clause}"),
            (report.Say("Tested (UTC)", "Diuji (UTC)"),
                first == last ? first : $"{first} {report.Say("to", "s.d.")} {last}"),
            (report.Say("Customer", "Pelanggan"), report.Stated(report.Details.Customer?.Name)),
            (report.Say("Decision rule", "Aturan keputusan"), DecisionRuleText.Names(report)),
        ];
    }

    private static IEnumerable<IBlock> Alerts(ReportContext report, JudgedRecord run)
    {
        var (id, end) = (run.Result.Header.RunId, ClockText.Of(run.Record.EndTime));
        if (!run.Result.SafeStateConfirmed)
        {
            yield return Alert(Tone.Bad, report.Say(
                $"The safe state was NOT confirmed at the end of run {id}. An output of the bench may have stayed on.",
                $"Keadaan aman TIDAK terkonfirmasi pada akhir sesi {id}. Keluaran bangku uji mungkin masih menyala."));
        }

        if (run.Result.Status == RunStatus.Interrupted)
        {
            yield return Alert(Tone.Warning, report.Say(
                $"Run {id} was interrupted and has not finished. This report covers it up to run time {end}.",
                $"Sesi {id} terputus dan belum selesai. Laporan ini mencakupnya sampai waktu uji {end}."));
        }
        else if (run.Result.Status == RunStatus.Aborted)
        {
            yield return Alert(Tone.Warning, report.Say(
                $"Run {id} was aborted before its end, at run time {end}.",
                $"Sesi {id} dibatalkan sebelum selesai, pada waktu uji {end}."));
        }
    }

    private static Callout Alert(Tone tone, string text) =>
        new(tone, [new Paragraph(text, new TextStyle(8.5, true, tone))]);
}
