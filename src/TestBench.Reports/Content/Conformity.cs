using TestBench.Verdicts.Results;

namespace TestBench.Reports.Content;

/// <summary>What a dossier may say of the pack as a whole.</summary>
internal static class Conformity
{
    /// <summary>Null when all that was run passed, but that is only a part of the standard.</summary>
    public static Verdict? VerdictOf(Evidence evidence)
    {
        // A run can be worse than the tests that it finished. Of several, an inconclusive one may have been redone.
        var ofRuns = evidence.Runs.Select(run => run.Result.Verdict)
            .Where(verdict => verdict == Verdict.Fail || evidence.Runs.Count == 1);
        var worst = evidence.Tests.Select(test => test.Verdict).OfType<Verdict>().Concat(ofRuns)
            .DefaultIfEmpty(Verdict.Inconclusive).Max();
        var ofStandard = evidence.Tests.Where(test => test.IsOfStandard).ToList();
        var isBegun = ofStandard.Any(test => test.Verdict is not null);
        return worst == Verdict.Pass && isBegun && ofStandard.Any(test => test.Verdict is null) ? null : worst;
    }

    public static string Tally(ReportContext report)
    {
        var tests = report.Evidence.Tests;
        (Verdict? Verdict, string Words)[] kinds =
        [
            (Verdict.Pass, report.Say("passed", "lulus")),
            (Verdict.Fail, report.Say("failed", "gagal")),
            (Verdict.Inconclusive, report.Say("inconclusive", "tidak konklusif")),
            (null, report.Say("not run", "tidak diuji")),
        ];
        var counts = kinds.Select(kind => (Count: tests.Count(test => test.Verdict == kind.Verdict), kind.Words))
            .Where(kind => kind.Count > 0)
            .Select(kind => $"{kind.Count} {kind.Words}");
        return report.Say($"Of {tests.Count} tests: ", $"Dari {tests.Count} pengujian: ")
            + string.Join(", ", counts) + ".";
    }

    public static string Statement(ReportContext report)
    {
        var evidence = report.Evidence;
        var required = evidence.Tests.Where(test => test.IsOfStandard).ToList();
        var failed = string.Join("; ", required.Where(test => test.Verdict == Verdict.Fail)
            .Select(test => $"{test.Name.Clause} {report.Say(test.Name.Title)}".Trim()));
        var subject = evidence.IsSimulated
            ? report.Say("The simulated pack", "Pak baterai simulasi")
            : report.Say("The pack tested", "Pak baterai yang diuji");
        var standard = report.StandardName;
        if (failed.Length > 0)
        {
            return report.Say(
                $"{subject} does not meet the requirements of {standard} in: {failed}.",
                $"{subject} tidak memenuhi persyaratan {standard} pada: {failed}.");
        }

        if (required.Count == 0 || required.Any(test => test.Verdict != Verdict.Pass)
            || VerdictOf(evidence) != Verdict.Pass)
        {
            return report.Say(
                $"No statement of conformity to {standard} as a whole is made.",
                $"Tidak ada pernyataan kesesuaian terhadap {standard} secara keseluruhan.");
        }

        var proviso = evidence.Deviations.Count == 0
            ? ""
            : report.Say(", as changed by the deviations below", ", dengan penyimpangan di bawah ini");
        return report.Say(
            $"{subject} meets the requirements of every test of {standard}{proviso}.",
            $"{subject} memenuhi persyaratan setiap pengujian {standard}{proviso}.");
    }
}
