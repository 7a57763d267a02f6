using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Core.Quantities;
using TestBench.Records.Runs;
using TestBench.Verdicts.Results;
using UglyToad.PdfPig;

namespace TestBench.Reports.Tests;

public sealed class ReportTests : IDisposable
{
    private readonly ReportBench bench = new();

    public void Dispose() => bench.Dispose();

    [Theory]
    [InlineData(Language.English, "FAIL, with 1 deviation The reason of alpha.", "99.19 V ≤ 100.8 V +1.61 V PASS")]
    [InlineData(Language.Indonesian, "GAGAL, dengan 1 penyimpangan Alasan alpha.", "99,19 V ≤ 100,8 V +1,61 V LULUS")]
    public void The_first_page_holds_the_verdict_its_deviations_and_sixteen_criteria(
        Language language, string verdict, string row)
    {
        var criteria = Enumerable.Range(1, 16)
            .Select(n => Samples.Criterion($"Criterion {n}:", n <= 2 ? Verdict.Fail : Verdict.Pass));
        var test = Samples.Brief(verdict: Verdict.Fail) with
        {
            Criteria = [.. criteria],
            Deviations = [new("Rest cut to 1 h")],
        };

        var first = ReportBench.Pages(bench.Options with { Language = language }, bench.Run(test))[0];

        string[] expected =
        [
            Samples.Pack.Title.In(language), "SN-0042", "example-standard", verdict, "Rest cut to 1 h",
            "Reason of Criterion 2:", $"Criterion 16: {row}", Samples.Standard.Notice?.In(language) ?? "a notice",
        ];
        Assert.All(expected, text => Assert.Contains(text, first));
    }

    [Fact]
    public void Every_page_is_numbered_and_named_and_the_end_is_marked()
    {
        var run = bench.Run(Samples.Test());

        var pages = bench.Pages(run);

        Assert.All(pages, (page, index) => Assert.Contains($"Page {index + 1} of {pages.Count}", page));
        Assert.All(pages, page => Assert.Contains("Report RUN-1", page));
        Assert.Contains("End of report RUN-1", pages[^1]);
        Assert.Contains(run.Record.Digest, string.Concat(pages));
        Assert.DoesNotContain("SIMULATED", string.Concat(pages));
    }

    [Theory]
    [InlineData(Language.English)]
    [InlineData(Language.Indonesian)]
    public void One_simulated_run_marks_every_page_and_plot(Language language)
    {
        var options = bench.Options with { Language = language };
        var real = bench.Run(Samples.Test());
        var unmarked = File.ReadAllBytes(Report.Write([real], options).Plots[0]);
        var simulated = Samples.Header with { RigFacts = Samples.Header.RigFacts with { IsSimulated = true } };

        var files = Report.Write([real, bench.Run(simulated, [], Samples.Brief("beta"))], options);

        Assert.All(ReportBench.Pages(files.Pdf), page => Assert.Contains("SIMULATED", page));
        Assert.NotEqual(unmarked, File.ReadAllBytes(files.Plots[0]));
    }

    [Fact]
    public void An_interrupted_run_and_an_unconfirmed_safe_state_come_before_the_verdict()
    {
        var run = bench.Run(Samples.Brief());
        var result = run.Result with
        {
            Verdict = Verdict.Inconclusive,
            Status = RunStatus.Interrupted,
            SafeStateConfirmed = false,
        };

        var first = bench.Pages(run with { Result = result })[0];

        Assert.Matches("safe state was NOT confirmed.*was interrupted.*INCONCLUSIVE The reason", first);
    }

    [Fact]
    public void A_criterion_that_is_not_yet_decided_is_not_shown_as_passed()
    {
        var open = new CheckResult("open", new("No fire"), Verdict.Pass, new("Not over.")) { IsDecided = false };

        var first = bench.Pages(bench.Run(Samples.Brief(verdict: Verdict.Inconclusive) with { Criteria = [open] }))[0];

        Assert.Contains("No fire — yes — INCONCLUSIVE", first);
    }

    [Fact]
    public void Trips_breaches_captures_and_charts_each_get_a_figure_and_a_png()
    {
        var trip = TimeSpan.FromSeconds(ReportBench.TripSecond);
        ChartSeries[] series = [new(
            new("Measured"),
            [1, 2, 3],
            [0.01, double.NaN, 0.02],
            false), new(new("Limit"), [1, 3], [0.03, 0.03], true)];
        var test = Samples.Test(verdict: Verdict.Fail) with
        {
            Criteria = [Samples.Criterion("Early", Verdict.Fail) with { At = TimeSpan.FromSeconds(100) }],
            Trips = [new Trip("fault", trip), new Trip("short", trip)],
            Gaps = [new Gap(TimeSpan.FromSeconds(500), TimeSpan.FromSeconds(520), new("The PC restarted."))],
            Captures = [new CaptureResult("short", trip, Samples.ShortCircuit())],
            Charts = [new ChartResult(
                new("Error"), new("Cycle"), default, new("Error"), Dimension.Of(QuantityKind.Voltage), series)],
        };

        var files = Report.Write([bench.Run(test)], bench.Options);

        string[] names = ["01-overview", "02-trip", "03-breach", "04-capture", "05-chart"];
        Assert.Equal(names.Select(name => $"report-{name}.png"), files.Plots.Select(Path.GetFileName));
        Assert.Equal(files.Plots.Append(files.Pdf).Order(), Directory.GetFiles(bench.Folder["out"]).Order());
        using var pdf = PdfDocument.Open(files.Pdf);
        var images = pdf.GetPages().SelectMany(page => page.GetImages()).ToList();
        Assert.Equal(5, images.Count);
        Assert.True(images[0].TryGetBytesAsMemory(out var pixels));
        Assert.Equal(images[0].WidthInSamples * images[0].HeightInSamples * 3, pixels.Length);
        Assert.Contains("The PC restarted.", string.Concat(ReportBench.Pages(files.Pdf)));
    }

    [Fact]
    public void A_long_event_log_keeps_the_trouble_and_counts_the_rest()
    {
        var events = Enumerable.Range(0, 500).Select(n => n == 250
            ? new RecordEvent(TimeSpan.FromSeconds(n), EventKind.LimitCrossed, new LocalText("Too hot"))
            : new RecordEvent(TimeSpan.FromSeconds(n), EventKind.StepEnded, new LocalText("Routine")));

        var text = string.Concat(bench.Pages(bench.Run(Samples.Header, events, Samples.Brief())));

        Assert.Contains("0:04:10.0 Limit crossed Too hot", text);
        Assert.Contains("1 of 500 events are shown. Left to the record: step end (499).", text);
    }

    [Fact]
    public void Reports_made_at_once_under_other_cultures_are_the_same()
    {
        var run = bench.Run(Samples.Test());
        string[] cultures = ["en-US", "id-ID", "de-DE", "ar-SA"];

        var made = cultures.AsParallel().WithDegreeOfParallelism(cultures.Length).Select(culture =>
        {
            using var scope = new CultureScope(culture);
            var files = Report.Write([run], bench.Options with { PdfPath = bench.Folder[$"{culture}.pdf"] });
            return string.Concat(ReportBench.Pages(files.Pdf)) + Convert.ToBase64String(
                File.ReadAllBytes(files.Plots[0]));
        }).ToList();

        Assert.Single(made.Distinct());
    }

    [Fact]
    public void A_pdf_that_cannot_be_written_is_refused_and_leaves_no_draft()
    {
        Directory.CreateDirectory(bench.Options.PdfPath);

        var refusal = Assert.Throws<InputException>(() => Report.Write([bench.Run(Samples.Brief())], bench.Options));

        Assert.Contains("cannot be written", refusal.Message);
        Assert.Empty(Directory.GetFiles(bench.Folder["out"]));
    }
}
