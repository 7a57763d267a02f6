using TestBench.Core.Quantities;
using TestBench.Core.Time;
using TestBench.Reports.Pages;
using TestBench.Reports.Plots;
using TestBench.Reports.Typography;
using TestBench.Verdicts.Results;

namespace TestBench.Reports.Content;

/// <summary>Chooses a test's figures: the whole test, close-ups, captures and the procedure's own charts.</summary>
internal static class TestFigures
{
    private const int MostCloseUps = 12;
    private const int MostBreaches = 2;
    private static readonly TimeSpan Before = TimeSpan.FromSeconds(60);
    private static readonly TimeSpan After = TimeSpan.FromSeconds(15);

    public static IEnumerable<IBlock> Blocks(ReportContext report, TestRun run, StepOutline steps, FigureList figures)
    {
        var test = run.Test;
        if (test.End <= test.Start)
        {
            yield break;
        }

        yield return figures.Add("overview", Overview(report, run, steps), report.Say(
            "The whole test, with its steps by number. Curves keep their extremes, and have holes where there was no "
            + "reading. Dashed lines are the maker's limits; the criteria say which are judged, and when.",
            "Seluruh pengujian, dengan nomor langkahnya. Kurva memuat nilai ekstrem dan terputus jika tidak ada "
            + "bacaan. Garis putus-putus adalah batas dari produsen; kriteria menentukan yang dinilai dan kapan."));

        // A trip that was captured is over between two scans, and their close-up would show no current at all.
        var scanned = test.Trips.Where(trip => !test.Captures.Any(capture => capture.Step == trip.Step)).ToList();
        foreach (var trip in scanned.Take(MostCloseUps))
        {
            var at = ClockText.Of(trip.Time);
            var step =
                test.Steps.FirstOrDefault(step => step.Path == trip.Step)?.Title.In(report.Language) ?? trip.Step;
            var closeUp = CloseUp(report, run, trip.Time, report.Say("trip", "pemutusan"));
            yield return figures.Add("trip", closeUp, report.Say(
                $"Close-up of the trip at run time {at}, in the step “{step}”.",
                $"Perbesaran pemutusan pada waktu uji {at}, dalam langkah “{step}”."));
        }

        if (scanned.Count - MostCloseUps is var more and > 0)
        {
            yield return new Paragraph(
                report.Say($"{more} further trips are in the record.", $"{more} pemutusan lainnya ada dalam rekaman."),
                TextStyle.Small);
        }

        foreach (var (time, check) in Breaches(test))
        {
            var (at, title) = (ClockText.Of(time), report.Say(check.Title));
            var closeUp = CloseUp(report, run, time, report.Say("breach", "pelanggaran"));
            yield return figures.Add("breach", closeUp, report.Say(
                $"Close-up of run time {at}, when this criterion was broken: {title}.",
                $"Perbesaran waktu uji {at}, saat kriteria ini dilanggar: {title}."));
        }

        foreach (var capture in test.Captures)
        {
            yield return figures.Add(
                "capture", CaptureFigure.Of(report, run, capture), CaptureFigure.Caption(report, capture));
        }

        foreach (var chart in test.Charts)
        {
            yield return chart.HasPoints
                ? figures.Add("chart", ChartFigure.Of(report, chart), report.Say(chart.Title))
                : NoPoints(report, chart);
        }
    }

    public static string TitleOf(ReportContext report, TestRun run, string? detail = null) =>
        $"{report.Say(run.Test.Name.Title)}{(detail is null ? "" : ", " + detail)} · {report.Evidence.Serial}";

    private static Paragraph NoPoints(ReportContext report, ChartResult chart)
    {
        var (title, x, y) = (report.Say(chart.Title), report.Say(chart.XTitle), report.Say(chart.YTitle));
        return new Paragraph(
            report.Say(
                $"The plot “{title}” has no points: “{x}” or “{y}” was not known.",
                $"Grafik “{title}” tidak memiliki titik: “{x}” atau “{y}” tidak diketahui."),
            TextStyle.Small);
    }

    // One that lies in another close-up needs none of its own.
    private static List<(TimeSpan Time, CheckResult Check)> Breaches(TestResult test)
    {
        var shown = test.Trips.Take(MostCloseUps).Select(trip => trip.Time).ToList();
        var breaches = new List<(TimeSpan, CheckResult)>();
        foreach (var check in test.Criteria.Where(check => check.Verdict == Verdict.Fail).OrderBy(check => check.At))
        {
            if (check.At is { } at && at >= test.Start && at <= test.End && breaches.Count < MostBreaches
                && !shown.Any(time => at >= time - Before && at <= time + After))
            {
                shown.Add(at);
                breaches.Add((at, check));
            }
        }

        return breaches;
    }

    private static Figure Overview(ReportContext report, TestRun run, StepOutline steps)
    {
        var test = run.Test;
        var unit = DisplayUnits.Suiting(Dimension.Of(QuantityKind.Time), (test.End - test.Start).TotalSeconds / 2);
        var window = new TimeWindow(test.Start, test.End, TimeSpan.Zero, unit.Scale);
        var panels = new ChannelPanels(report, run.Source, window).Overview();
        var xTitle = $"{report.Say("Run time", "Waktu uji")} / {unit.Symbol}";
        return Timed(new Figure(TitleOf(report, run), xTitle, panels, report.Language), report, test, window) with
        {
            PanelHeight = panels.Count > 4 ? 200 : 226,
            Steps =
                [.. steps.Steps.Select((step, index) => Numbered(report, window, step, StepOutline.NumberOf(index)))],
            Moments = [.. test.Trips.Select(trip => new Level(window.X(trip.Time), report.Say("trip", "pemutusan")))],
        };
    }

    private static Stretch Numbered(ReportContext report, TimeWindow window, StepResult step, string number) =>
        new(window.X(step.Start), window.X(step.End), $"{number} {report.Say(step.Title)}", number);

    private static Figure CloseUp(ReportContext report, TestRun run, TimeSpan moment, string name)
    {
        var leaves = run.Test.Steps.Where(step => !step.IsGroup).ToList();
        var stepStart =
            leaves.LastOrDefault(step => step.Start < moment && step.End >= moment)?.Start ?? run.Test.Start;
        var from = new[] { moment - Before, stepStart - After / 3, TimeSpan.Zero }.Max();
        var window = new TimeWindow(from, moment + After, moment, SecondsPerUnit: 1);
        var xTitle = report.Say("Time from ", "Waktu sejak ") + $"{ClockText.Of(moment)} / s";
        var panels = new ChannelPanels(report, run.Source, window).CloseUp();
        var figure = new Figure(TitleOf(report, run, name), xTitle, panels, report.Language);
        return Timed(figure, report, run.Test, window) with
        {
            PanelHeight = 168,
            Steps =
            [
                .. leaves.Where(step => window.Overlaps(step.Start, step.End))
                    .Select(step => new Stretch(window.X(step.Start), window.X(step.End), report.Say(step.Title))),
            ],
            Moments = [new Level(0, name)],
        };
    }

    private static Figure Timed(Figure figure, ReportContext report, TestResult test, TimeWindow window) => figure with
    {
        XRange = (window.X(window.From), window.X(window.To)),
        Gaps =
        [
            .. test.Gaps.Where(gap => window.Overlaps(gap.Start, gap.End))
                .Select(gap => new Stretch(window.X(gap.Start), window.X(gap.End), report.Say("gap", "jeda"))),
        ],
    };
}
