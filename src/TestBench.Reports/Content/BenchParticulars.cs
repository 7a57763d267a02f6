using TestBench.Core.Roles;
using TestBench.Reports.Pages;
using TestBench.Reports.Typography;
using TestBench.Verdicts.Results;

namespace TestBench.Reports.Content;

/// <summary>The instruments, the decision rule and the records behind a report.</summary>
internal static class BenchParticulars
{
    public static IEnumerable<IBlock> Blocks(ReportContext report) =>
    [
        report.Heading("Instruments", "Instrumen"),
        Instruments(report),
        report.Heading("Decision rule and uncertainty", "Aturan keputusan dan ketidakpastian"),
        .. DecisionRuleText.Blocks(report),
        report.Heading("Records", "Rekaman"),
        Paragraph.Lead(
            report.Say(
                "A record holds every sample, event and input file. 'testbench verify RECORD' checks it and prints its "
                + "digest, which must equal the one here. Run time counts from the start of its run.",
                "Rekaman memuat setiap sampel, peristiwa, dan berkas masukan. 'testbench verify RECORD' "
                + "memeriksanya dan mencetak sidiknya, yang harus sama dengan yang tertera di sini. Waktu uji "
                + "dihitung sejak sesi dimulai.")),
        .. report.Evidence.Runs.Select(
            run => Table.OfFacts(RunFacts(report, run).Where(fact => fact.Value.Length > 0))),
    ];

    private static IBlock Instruments(ReportContext report)
    {
        var instruments =
            report.Evidence.Runs.SelectMany(run => run.Result.Header.RigFacts.Instruments).Distinct().ToList();
        if (instruments.Count == 0)
        {
            return new Paragraph(
                report.Say("The rig lists none.", "Rig tidak mencantumkan instrumen."), TextStyle.Cell);
        }

        return new Table(
            [
                report.Column("Instrument", "Instrumen", 32),
                report.Column("Used as", "Dipakai sebagai", 19),
                report.Column("Serial number", "Nomor seri", 14),
                report.Column("Calibrated", "Dikalibrasi", 11),
                report.Column("Due", "Tenggat", 11),
                report.Column("Certificate", "Sertifikat", 13),
            ],
            instruments.Select(instrument => RowOf(report, instrument)));
    }

    private static Row RowOf(ReportContext report, InstrumentInfo instrument)
    {
        static string Date(DateOnly? date) => date is { } known ? Wording.Date(known) : ReportContext.Nothing;
        var reference = instrument.IsReference ? report.Say(" (reference)", " (acuan)") : "";
        var byHand = instrument.IsOperatedByPerson ? report.Say(" (set by hand)", " (disetel manual)") : "";
        return new Row(
            $"{instrument.Name}: {instrument.Identity}",
            instrument.Roles + reference + byHand,
            instrument.SerialNumber ?? ReportContext.Nothing,
            Date(instrument.CalibratedOn),
            Date(instrument.CalibrationDue),
            instrument.Certificate ?? ReportContext.Nothing);
    }

    private static (string Name, string Value)[] RunFacts(ReportContext report, JudgedRecord run)
    {
        var (result, header) = (run.Result, run.Result.Header);
        var status = result.Status switch
        {
            RunStatus.Completed => report.Say("completed", "selesai"),
            RunStatus.Aborted => report.Say("aborted", "dibatalkan"),
            _ => report.Say("interrupted", "terputus"),
        };
        var safeState = result.SafeStateConfirmed
            ? report.Say("safe state confirmed", "keadaan aman terkonfirmasi")
            : report.Say("safe state NOT confirmed", "keadaan aman TIDAK terkonfirmasi");
        var (start, end) = (Wording.Moment(header.StartedUtc), Wording.Moment(header.StartedUtc + run.Record.EndTime));
        var simulated = header.RigFacts.IsSimulated ? report.Say(" (simulated)", " (simulasi)") : "";
        return
        [
            (report.Say("Run", "Sesi"), $"{header.RunId} · {report.Say(result.Title)}"),
            (report.Say("Time and ending", "Waktu dan akhir"), $"{start} – {end}; {status}; {safeState}"),
            (report.Say("Rig and software", "Rig dan perangkat lunak"),
                $"{header.RigFacts.Name}{simulated} · TestBench {header.ToolVersion}"),
            ("Operator", report.Stated(header.Operator)),
            (report.Say("Values set for the run", "Nilai yang disetel"),
                string.Join("; ", header.Settings.Select(setting => $"{setting.Key} = {setting.Value}"))),
            (report.Say("Simulated faults", "Gangguan simulasi"), string.Join(", ", header.Faults)),
            (report.Say("Record", "Rekaman"), Path.GetFileName(run.Record.Path)),
            (report.Say("Digest (SHA-256)", "Sidik (SHA-256)"), result.Digest),
        ];
    }
}
