using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using TestBench.Core.Time;
using TestBench.Reports.Plots;
using TestBench.Verdicts.Results;

namespace TestBench.Reports.Content;

/// <summary>An oscilloscope's shot, trimmed to the part in which current flowed.</summary>
internal static class CaptureFigure
{
    private const int Buckets = 1500;
    private const int FewestSamples = 100;
    private const float QuietShare = 0.01f;

    public static Figure Of(ReportContext report, TestRun run, CaptureResult capture)
    {
        var shot = capture.Waveform;
        var (first, count) = Shown(shot);
        Series Trace(float[] samples) => Thin(shot, [.. samples.Skip(first).Take(count)], first);
        return new Figure(
            TestFigures.TitleOf(report, run, report.Say("capture", "tangkapan")),
            report.Say("Time from the trigger / ms", "Waktu sejak pemicu / ms"),
            [
                new Panel(
                    report.Say("Current / A (positive charges)", "Arus / A (positif mengisi)"), [Trace(shot.Current)]),
                new Panel(report.Say("Terminal voltage / V", "Tegangan terminal / V"), [Trace(shot.Voltage)]),
            ],
            report.Language)
        {
            XRange = (Milliseconds(shot, first), Milliseconds(shot, first + count - 1)),
            Moments = [new Level(0, report.Say("trigger", "pemicu"))],
        };
    }

    public static string Caption(ReportContext report, CaptureResult capture)
    {
        var shot = capture.Waveform;
        var at = ClockText.Of(capture.Time);
        var interval = report.Language.Show(shot.Interval, QuantityKind.Time);
        var length = report.Language.Show(shot.Interval * shot.Current.Length, QuantityKind.Time);
        var lost = shot.Current.Count(float.IsNaN);
        var holes = lost == 0
            ? ""
            : report.Say(
                $" {lost} current samples are missing or clipped.", $" {lost} sampel arus hilang atau terpotong.");
        return report.Say(
            $"Capture at run time {at}: {length} in all, a sample every {interval}.{holes}",
            $"Tangkapan pada waktu uji {at}: seluruhnya {length}, satu sampel setiap {interval}.{holes}");
    }

    private static (int First, int Count) Shown(Waveform shot)
    {
        var quiet = shot.Current.Where(float.IsFinite).Select(Math.Abs).DefaultIfEmpty().Max() * QuietShare;
        bool IsActive(float sample) => !(Math.Abs(sample) <= quiet);
        var (start, end) = (Array.FindIndex(shot.Current, IsActive), Array.FindLastIndex(shot.Current, IsActive));
        if (start < 0)
        {
            return (0, shot.Current.Length);
        }

        var margin = Math.Max(end - start, FewestSamples) / 4;
        var first = Math.Max(start - margin, 0);
        return (first, Math.Min(end + 2 * margin, shot.Current.Length) - first);
    }

    // Keeps the lowest and highest sample of each bucket, so that the peak is drawn as it was measured.
    private static Series Thin(Waveform shot, float[] samples, int first)
    {
        var kept = Enumerable.Range(0, samples.Length)
            .Chunk(samples.Length / Buckets + 1)
            .SelectMany(bucket => new[] { bucket.MinBy(i => samples[i]), bucket.MaxBy(i => samples[i]) }.Order())
            .ToList();
        return new Series(
            "", [.. kept.Select(i => Milliseconds(shot, first + i))], [.. kept.Select(i => (double)samples[i])]);
    }

    private static double Milliseconds(Waveform shot, int sample) => (shot.Start + sample * shot.Interval) * 1000;
}
