using TestBench.Core;
using TestBench.Core.Time;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Tracking;
using static TestBench.Core.Words;

namespace TestBench.Verdicts.Judging;

internal static class CheckWording
{
    public static LocalText NeverApplied { get; } = new(
        "It never applied, so nothing was shown.", "Tidak pernah berlaku, sehingga tidak ada yang terbukti.");

    public static LocalText NotReached { get; } =
        new("The test stopped before this was decided.", "Pengujian berhenti sebelum hal ini diputuskan.");

    public static LocalText MetSoFar { get; } =
        new("Met for as long as the test ran.", "Terpenuhi selama pengujian berjalan.");

    public static LocalText Met(CheckMonitor monitor)
    {
        var allowed = TimeSpan.FromSeconds(monitor.Check.Tolerate);
        return monitor.Worst switch
        {
            null => new("Met.", "Terpenuhi."),
            { Margin.Value: < 0 } when allowed > TimeSpan.Zero => Say(
                $"Met: never beyond the limit for more than the {allowed} allowed.",
                $"Terpenuhi: tidak pernah melampaui batas lebih lama dari {allowed} yang diizinkan."),
            var sides => Say(
                $"Met: {sides.Value} {sides.Relation} {sides.Limit}.",
                $"Terpenuhi: {sides.Value} {sides.Relation} {sides.Limit}."),
        };
    }

    public static LocalText Broken(CheckMonitor monitor, Lapse lapse)
    {
        var check = monitor.Check;
        var what = check.Failure ?? Say($"Not met: {check.Title}.", $"Tidak terpenuhi: {check.Title}.");
        var sides = monitor.Worst is { Margin.Value: <= 0 } worst
            ? Say(
                $" Measured {worst.Value.ToTextBeside(worst.Limit)}; the limit is {worst.Relation} {worst.Limit}.",
                $" Terukur {worst.Value.ToTextBeside(worst.Limit)}; batasnya {worst.Relation} {worst.Limit}.")
            : LocalText.Empty;
        return LocalText.Join("", [what, sides, When(check, lapse)]);
    }

    public static LocalText NeverMet(Check check)
    {
        var allowed = TimeSpan.FromSeconds(check.Tolerate);
        return Say(
            $"This was never met, but applied for less than the {allowed} allowed, so it is not shown: {check.Title}.",
            $"Ini tidak pernah terpenuhi, tetapi berlaku kurang dari {allowed} yang diizinkan: {check.Title}.");
    }

    public static LocalText CutShort(Check check)
    {
        var allowed = TimeSpan.FromSeconds(check.Tolerate);
        return Say(
            $"It was beyond its limit when another check ended the step, before the {allowed} allowed had run out.",
            $"Melampaui batas saat syarat lain mengakhiri langkah, sebelum {allowed} yang diizinkan habis.");
    }

    public static LocalText Unproven(LocalText broken) => Say(
        $"The test's conditions did not hold at the time, so this does not count against the pack: {broken}",
        $"Kondisi uji tidak terpenuhi saat itu, sehingga ini tidak dibebankan pada pak: {broken}");

    public static LocalText Missing(Check check, Lapse lapse) => Say(
        $"A value was missing, so this is not known: {check.Title}.{When(check, lapse)}",
        $"Ada nilai yang hilang, sehingga ini tidak diketahui: {check.Title}.{When(check, lapse)}");

    public static LocalText InGuardBand(CheckMonitor monitor) => Say(
        $"Too close to its limit to tell with the rig's uncertainty: {monitor.Check.Title}.",
        $"Terlalu dekat dengan batas untuk diputuskan dengan ketidakpastian rig: {monitor.Check.Title}.");

    private static LocalText When(Check check, Lapse lapse)
    {
        var (from, length) = (ClockText.Of(lapse.From), lapse.To - lapse.From);
        return !check.IsThroughout ? LocalText.Empty
            : length > TimeSpan.Zero
                ? Say(
                    $" First from run time {from}, for {length}.", $" Pertama sejak waktu uji {from}, selama {length}.")
            : Say($" At run time {from}.", $" Pada waktu uji {from}.");
    }
}
