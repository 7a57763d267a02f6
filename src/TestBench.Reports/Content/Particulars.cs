using TestBench.Reports.Pages;

namespace TestBench.Reports.Content;

/// <summary>The laboratory, the customer and the item tested.</summary>
internal static class Particulars
{
    public static IEnumerable<IBlock> Blocks(ReportContext report)
    {
        var evidence = report.Evidence;
        return
        [
            report.Heading("Particulars", "Keterangan", level: 1),
            report.Heading("Laboratory and customer", "Laboratorium dan pelanggan"),
            Table.OfFactPairs(Parties(report)),
            report.Heading("Item tested", "Barang yang diuji"),
            Paragraph.Lead(
                report.Say(
                    "The customer or the maker supplied these data. The laboratory did not verify them, and the "
                    + "verdicts depend on them.",
                    "Data ini berasal dari pelanggan atau produsen. Laboratorium tidak memverifikasinya, dan keputusan "
                    + "bergantung padanya.")),
            Table.OfFactPairs(PackFacts.Of(evidence.Pack, report.Language)),
            .. PackAssumptions(report),
            .. Assumptions.Shared(report),
        ];
    }

    private static IEnumerable<(string, string)> Parties(ReportContext report)
    {
        var details = report.Details;
        string Whole(Party? party) =>
            report.Stated(
                string.Join('\n', new[] { party?.Name, party?.Address?.Trim(), party?.Contact }.OfType<string>()));

        return
        [
            (report.Say("Laboratory", "Laboratorium"), Whole(details.Lab)),
            (report.Say("Customer", "Pelanggan"), Whole(details.Customer)),
            (report.Say("Place of testing", "Tempat pengujian"),
                report.Stated(details.PlaceOfTesting?.In(report.Language))),
            (report.Say("Received on", "Tanggal diterima"),
                report.Stated(details.ReceivedOn is { } received ? Wording.Date(received) : null)),
            (report.Say("Sampling", "Pengambilan sampel"), report.Stated(details.Sampling?.In(report.Language))),
            (report.Say("Condition on receipt", "Kondisi saat diterima"),
                report.Stated(details.Condition?.In(report.Language))),
        ];
    }

    private static IEnumerable<IBlock> PackAssumptions(ReportContext report)
    {
        var assumptions = report.Evidence.Runs.SelectMany(run => run.Result.Pack.Assumptions).Distinct().ToList();
        var heading = report.Heading("Assumed, not declared by the maker", "Diasumsikan, tidak dinyatakan produsen");
        return assumptions.Count == 0 ? [] : [heading, .. report.Bullets(assumptions)];
    }
}
