using System.Text.RegularExpressions;
using SkiaSharp;
using TestBench.Core;
using TestBench.Reports.Pages;
using TestBench.Verdicts.Results;
using UglyToad.PdfPig;

namespace TestBench.Reports.Tests.Content;

public sealed class UsersTextTests : IDisposable
{
    private readonly ReportBench bench = new();

    public void Dispose() => bench.Dispose();

    [Theory]
    [InlineData("../../x (a) \\ <b>&", "../../x (a) \\ <b>&")]
    [InlineData("Żółć Привет 5 µΩ ± 2 °C ≥ ⅓ m/s² −1", "Żółć Привет 5 µΩ ± 2 °C ≥ ⅓ m/s² −1")]
    [InlineData("中\0\u202E😀", "[U+4E2D][U+0000][U+202E][U+1F600]")]
    [InlineData("one\r\ntwo\tthree", "one two three")]
    public void An_odd_serial_number_stays_text_and_names_no_file(string serial, string shown)
    {
        var files =
            Report.Write([bench.Run(Samples.Header with { Serial = serial }, [], Samples.Test())], bench.Options);

        Assert.Contains(shown, ReportBench.Pages(files.Pdf)[0]);
        Assert.Equal(
            Path.GetFullPath(bench.Folder["out/report-01-overview.png"]), Path.GetFullPath(files.Plots.Single()));
    }

    [Fact]
    public void A_note_longer_than_a_page_is_shown_whole_and_inside_the_margins()
    {
        var note = string.Join(' ', Enumerable.Range(0, 900).Select(n => $"w{n}w")) + new string('Ж', 500);

        var pages = bench.Pages(bench.Run(Samples.Brief() with { Answers = [Answer(note, null)] }));

        Assert.Equal(900, Regex.Count(string.Concat(pages), @"w\d+w"));
        Assert.Equal(500, string.Concat(pages).Count(letter => letter == 'Ж'));
        Assert.True(pages.Count(page => page.Contains("Run time Question Answer By", StringComparison.Ordinal)) > 1);
        using var pdf = PdfDocument.Open(bench.Options.PdfPath);
        var letters = pdf.GetPages().SelectMany(page => page.Letters);
        Assert.DoesNotContain(letters, letter => letter.EndBaseLine.X > Sheet.Right + 0.5 || letter.EndBaseLine.Y < 25);
    }

    [Fact]
    public void A_damaged_photo_is_named_and_the_sound_one_is_shown_scaled_down()
    {
        var sound = Picture.Png(2800, 1400, canvas => canvas.Clear(SKColors.Teal)).Bytes;
        AnswerResult[] answers =
            [Answer("a", sound), Answer("b", sound[..200]), Answer("c", [1, 2, 3]), Answer("d", [])];

        var pages = bench.Pages(bench.Run(Samples.Brief() with { Answers = answers }));

        Assert.Equal(3, Regex.Count(string.Concat(pages), "The photo is damaged"));
        using var pdf = PdfDocument.Open(bench.Options.PdfPath);
        Assert.Equal(1400, pdf.GetPages().SelectMany(page => page.GetImages()).Single().WidthInSamples);
    }

    private static AnswerResult Answer(string text, byte[]? photo) =>
        new("inspect", TimeSpan.Zero, "operator", new LocalText("Any damage?"), new LocalText(text), photo);
}
