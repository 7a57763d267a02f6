using TestBench.Core.Quantities;
using TestBench.Reports.Pages;
using TestBench.Verdicts.Results;

namespace TestBench.Reports.Content;

/// <summary>Criteria or conditions, each with its measured value, limit and margin.</summary>
internal static class CheckTable
{
    public static IEnumerable<IBlock> OfCriteria(ReportContext report, IReadOnlyList<CheckResult> criteria) =>
        Of(
            report,
            report.Column("Asked of the pack", "Syarat bagi pak baterai", 46),
            criteria,
            report.Word(Verdict.Pass));

    public static IEnumerable<IBlock> OfConditions(ReportContext report, IReadOnlyList<CheckResult> conditions) =>
        Of(
            report,
            report.Column("Asked of the bench", "Syarat bagi bangku uji", 46),
            conditions,
            report.Say("HELD", "TERPENUHI"));

    private static IEnumerable<IBlock> Of(
        ReportContext report, Column asked, IReadOnlyList<CheckResult> checks, string met)
    {
        if (checks.Count > 0)
        {
            yield return new Table(
                [
                    asked,
                    report.Column("Measured", "Terukur", 12, isNumeric: true),
                    report.Column("Limit", "Batas", 13, isNumeric: true),
                    report.Column("Margin", "Margin", 12, isNumeric: true),
                    report.Column("Result", "Hasil", 17, isNumeric: true),
                ],
                checks.Select(check => RowOf(report, check, met)));
        }
    }

    private static Row RowOf(ReportContext report, CheckResult check, string met)
    {
        string Show(Quantity? value, Quantity? beside = null) =>
            (beside is { } other ? value?.ToTextBeside(other) : value?.ToText())?.In(report.Language)
            ?? ReportContext.Nothing;

        // A check that could still be broken has not been met yet.
        var verdict = check.Verdict == Verdict.Pass && !check.IsDecided ? Verdict.Inconclusive : check.Verdict;
        var isYesOrNo = check.Measured is null && check.Limit is null;
        var answer = verdict switch
        {
            Verdict.Pass => report.Say("yes", "ya"),
            Verdict.Fail => report.Say("no", "tidak"),
            _ => ReportContext.Nothing,
        };

        // What a stopped test left open is greyed, so that the check that stopped it stands out.
        var isLeftOpen = verdict == Verdict.Inconclusive && !check.IsDecided;
        var result = isLeftOpen ? Cell.Label(report.Word(verdict)) : report.VerdictCell(verdict);
        return new Row(
            report.Say(check.Title),
            isYesOrNo ? answer : Show(check.Measured, check.Limit),
            isYesOrNo ? report.Say("yes", "ya") : $"{check.Relation} {Show(check.Limit, check.Measured)}",
            (check.Margin?.Value > 0 && check.Margin.Value.IsKnown ? "+" : "") + Show(check.Margin),
            verdict == Verdict.Pass ? result with { Text = met } : result)
        {
            Note = verdict == Verdict.Pass && !check.WasTolerated ? null : report.Say(check.Reason),
            Tone = isLeftOpen ? null : ReportContext.RowToneOf(verdict),
        };
    }
}
