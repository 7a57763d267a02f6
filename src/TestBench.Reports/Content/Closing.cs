using TestBench.Core;
using TestBench.Reports.Pages;
using TestBench.Reports.Typography;

namespace TestBench.Reports.Content;

/// <summary>The statements that ISO/IEC 17025 asks for, the signature lines and the marked end.</summary>
internal static class Closing
{
    private const int SignaturesInARow = 3;

    public static IEnumerable<IBlock> Blocks(ReportContext report)
    {
        var details = report.Details;
        return
        [
            .. Listed(
                report,
                report.Heading("Results from external providers", "Hasil dari penyedia eksternal"),
                details.ExternalResults),
            .. Listed(
                report, report.Heading("Opinions and interpretations", "Pendapat dan interpretasi"), details.Opinions),
            report.Heading("Statements and authorisation", "Pernyataan dan pengesahan"),
            .. Statements(report).Select(
                text => new Paragraph(text, TextStyle.Cell) { IsBullet = true, KeepsWithNext = true }),
            .. Signers(report).Chunk(SignaturesInARow).Select(row => new SignatureLines(row)),
            new Paragraph($"— {report.Say("End of report", "Akhir laporan")} {report.Number} —", TextStyle.Strong),
        ];
    }

    private static IEnumerable<IBlock> Listed(ReportContext report, Heading heading, IReadOnlyList<LocalText> items) =>
        items.Count == 0 ? [] : [heading, .. report.Bullets(items)];

    private static IEnumerable<string> Statements(ReportContext report)
    {
        var standard = report.StandardName;
        yield return report.Say(
            "The results relate only to the item tested, as it was received.",
            "Hasil hanya berlaku untuk barang yang diuji, sebagaimana diterima.");
        if (report.Evidence.OnlyTest is not null)
        {
            yield return report.Say(
                $"The verdict covers this one test. No statement of conformity to {standard} as a whole is made.",
                $"Keputusan hanya mencakup satu pengujian ini. Tidak ada pernyataan kesesuaian terhadap {standard} "
                + "secara keseluruhan.");
        }

        if (report.Evidence.IsSimulated)
        {
            yield return report.Say(
                "This report holds results from a simulated bench. It cannot support the certification of a real pack.",
                "Laporan ini memuat hasil dari bangku uji simulasi dan tidak dapat mendukung sertifikasi pak yang "
                + "nyata.");
        }

        yield return report.Say(
            "This report is valid only once signed, and may be reproduced only in full unless the laboratory approves.",
            "Laporan ini sah setelah ditandatangani, dan tidak boleh digandakan sebagian tanpa persetujuan "
            + "laboratorium.");
    }

    private static IEnumerable<Signer> Signers(ReportContext report)
    {
        var authorised = report.Say("Authorised by", "Disahkan oleh");
        var blank = report.Say("Name, signature and date", "Nama, tanda tangan, dan tanggal");
        var signed = report.Say("Signature and date", "Tanda tangan dan tanggal");
        return report.Details.Signatories.Count == 0
            ? [new Signer(report.Say("Tested by", "Diuji oleh"), blank), new Signer(authorised, blank)]
            : report.Details.Signatories.Select(who =>
                new Signer(who.Role?.In(report.Language) ?? authorised, $"{who.Name}\n{signed}"));
    }
}
