using TestBench.Core.Quantities;
using TestBench.Records.Runs;
using TestBench.Reports.Pages;
using TestBench.Reports.Typography;

namespace TestBench.Reports.Content;

/// <summary>How results near a limit were decided, and the uncertainties that the rig states.</summary>
internal static class DecisionRuleText
{
    public static string Names(ReportContext report) =>
        string.Join("; ", report.Evidence.Runs.Select(run => Name(report, run.Result.Header.DecisionRule)).Distinct());

    public static IEnumerable<IBlock> Blocks(ReportContext report)
    {
        var ways = report.Evidence.Runs.Select(run => run.Result.Header)
            .GroupBy(header => Name(report, header.DecisionRule)
                + $"{Rule(report, header.DecisionRule)} {Uncertainty(report, header)}")
            .ToList();
        foreach (var way in ways)
        {
            var runs = ways.Count > 1 ? $"{string.Join(", ", way.Select(header => header.RunId))}: " : "";
            yield return new Paragraph(runs + way.Key, TextStyle.Cell);
        }

        yield return new Paragraph(
            report.Say(
                "PASS: every criterion was met, on evidence, with the test's conditions held. FAIL: the pack "
                + "provably broke a criterion. INCONCLUSIVE: neither was shown. A margin is the distance from the "
                + "worst measured value to its limit, negative beyond it. The rule does not apply to checks that are "
                + "only yes or no.",
                "LULUS: setiap kriteria terbukti dipenuhi dan kondisi uji terjaga. GAGAL: pak baterai terbukti "
                + "melanggar suatu kriteria. TIDAK KONKLUSIF: keduanya tidak terbukti. Margin adalah jarak nilai "
                + "terukur terburuk ke batasnya, negatif jika melampauinya. Aturan ini tidak berlaku untuk "
                + "pemeriksaan ya atau tidak."),
            TextStyle.Cell);
    }

    private static string Name(ReportContext report, DecisionRule rule) => rule == DecisionRule.GuardBand
        ? report.Say("Guard band", "Pita pengaman")
        : report.Say("Simple acceptance", "Penerimaan sederhana");

    private static string Rule(ReportContext report, DecisionRule rule) => rule == DecisionRule.GuardBand
        ? report.Say(
            " (ILAC-G8, w = U): a result closer to its limit than the rig's expanded uncertainty is INCONCLUSIVE. "
            + "Where the rig states no uncertainty for a quantity, there is no band.",
            " (ILAC-G8, w = U): hasil yang lebih dekat ke batasnya daripada ketidakpastian bentangan rig dinyatakan "
            + "TIDAK KONKLUSIF. Besaran tanpa pernyataan ketidakpastian tidak diberi pita.")
        : report.Say(
            " (ILAC-G8, w = 0): a result is compared with its limit as measured. At the limit, the risk of a false "
            + "acceptance reaches 50 %.",
            " (ILAC-G8, w = 0): hasil dibandingkan dengan batasnya sebagaimana terukur. Tepat pada batas, risiko salah "
            + "terima mencapai 50 %.");

    private static string Uncertainty(ReportContext report, RunHeader header)
    {
        var stated = header.RigFacts.Uncertainty;
        (string Name, double? Value, QuantityKind Kind)[] all =
        [
            (report.Say("voltage", "tegangan"), stated.Voltage, QuantityKind.Voltage),
            (report.Say("current", "arus"), stated.Current, QuantityKind.Current),
            (report.Say("temperature", "suhu"), stated.Temperature, QuantityKind.TemperatureDifference),
            (report.Say("capacity", "kapasitas"), stated.Capacity, QuantityKind.Charge),
            (report.Say("time in a capture", "waktu dalam tangkapan"), stated.CaptureTime, QuantityKind.Time),
        ];
        var list = string.Join("; ", all.Where(one => one.Value is not null)
            .Select(one => $"{one.Name} ±{report.Language.Show(one.Value ?? 0, one.Kind)}"));
        return list.Length == 0
            ? report.Say("The rig states no uncertainties.", "Rig tidak menyatakan ketidakpastian.")
            : report.Say($"Expanded uncertainty U (95 %): {list}.", $"Ketidakpastian bentangan U (95 %): {list}.");
    }
}
