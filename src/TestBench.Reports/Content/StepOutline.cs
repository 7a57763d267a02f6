using System.Globalization;
using TestBench.Core.Time;
using TestBench.Reports.Pages;
using TestBench.Verdicts.Results;

namespace TestBench.Reports.Content;

/// <summary>A test's steps in as much detail as a reader can take in, numbered as the plots number them.</summary>
internal sealed record StepOutline(IReadOnlyList<StepResult> Steps, bool HidesSteps)
{
    private const int MostSteps = 32;
    private const int MostRows = 100;

    public static StepOutline Of(TestResult test)
    {
        List<StepResult> DownTo(int depth) =>
            [.. test.Steps.Where(step => step.IsGroup ? step.Depth == depth : step.Depth <= depth)];

        var deepest = test.Steps.Select(step => step.Depth).DefaultIfEmpty().Max();
        var depth = Enumerable.Range(0, deepest + 1).LastOrDefault(depth => DownTo(depth).Count <= MostSteps);
        return new StepOutline(DownTo(depth), depth < deepest);
    }

    public static string NumberOf(int index) => (index + 1).ToString(CultureInfo.InvariantCulture);

    public IEnumerable<IBlock> Blocks(ReportContext report)
    {
        if (Steps.Count == 0)
        {
            yield break;
        }

        if (HidesSteps || Steps.Count > MostRows)
        {
            yield return Paragraph.Lead(report.Say(
                "This is an outline. The record lists every step.",
                "Ini garis besarnya. Rekaman memuat setiap langkah."));
        }

        yield return new Table(
            [
                report.Column("No.", "No.", 6, isNumeric: true),
                report.Column("Step", "Langkah", 48),
                report.Column("Run time", "Waktu uji", 12, isNumeric: true),
                report.Column("Duration", "Durasi", 14, isNumeric: true),
                report.Column("Ending", "Akhir", 20),
            ],
            Steps.Take(MostRows).Select((step, index) => new Row(
                NumberOf(index),
                report.Say(step.Title),
                ClockText.Of(step.Start),
                report.Language.Duration(step.End - step.Start),
                EndingWords.Of(step.Ending, report.Language))));
    }
}
