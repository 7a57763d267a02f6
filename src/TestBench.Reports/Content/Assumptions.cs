using TestBench.Core;
using TestBench.Reports.Pages;

namespace TestBench.Reports.Content;

/// <summary>What was assumed where the standard is silent. One that several tests share is printed once.</summary>
internal static class Assumptions
{
    public static IEnumerable<IBlock> OfTest(ReportContext report, TestRun run)
    {
        var users = Users(report);
        var own = run.Test.Assumptions.Where(assumption => users[assumption].Count() < 2).ToList();
        var shared = run.Test.Assumptions.Count - own.Count;
        var pointer = Paragraph.Lead(report.Say(
            $"Assumptions shared with other tests ({shared}) are under Particulars.",
            $"Asumsi bersama dengan pengujian lain ({shared}) ada di bagian Keterangan."));
        return shared == 0 ? report.Bullets(own) : report.Bullets(own).Prepend(pointer);
    }

    public static IEnumerable<IBlock> Shared(ReportContext report)
    {
        var shared = Users(report).Where(tests => tests.Count() > 1).ToList();
        var testsRun = report.Evidence.Tests.Count(test => test.Runs.Count > 0);
        string Names(IEnumerable<TestStanding> tests) => tests.Count() == testsRun
            ? report.Say("all that were run", "semua yang diuji")
            : string.Join(", ", tests.Select(test => test.Name.Clause ?? test.Name.Procedure));

        if (shared.Count > 0)
        {
            yield return report.Heading("Assumptions shared by several tests", "Asumsi bersama beberapa pengujian");
            yield return new Table(
                [report.Column("Assumption", "Asumsi", 76), report.Column("Tests", "Pengujian", 24)],
                shared.Select(tests => new Row(report.Say(tests.Key), Names(tests))));
        }
    }

    private static ILookup<LocalText, TestStanding> Users(ReportContext report) => report.Evidence.Tests
        .SelectMany(
            test => test.Runs.SelectMany(run => run.Test.Assumptions).Distinct(),
            (test, assumption) => (Test: test, Assumption: assumption))
        .ToLookup(use => use.Assumption, use => use.Test);
}
