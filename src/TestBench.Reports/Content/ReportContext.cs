using System.Security.Cryptography;
using System.Text;
using TestBench.Core;
using TestBench.Reports.Pages;
using TestBench.Reports.Typography;
using TestBench.Verdicts.Results;

namespace TestBench.Reports.Content;

/// <summary>What every part of one report draws on.</summary>
internal sealed class ReportContext(Evidence evidence, ReportOptions options)
{
    public const string Nothing = "—";

    public Evidence Evidence => evidence;

    public Language Language => options.Language;

    public DateTimeOffset Issued => options.Issued;

    public ReportDetails Details { get; } = options.Details ?? new ReportDetails();

    public string Title =>
        evidence.OnlyTest is null ? Say("Test dossier", "Berkas pengujian") : Say("Test report", "Laporan pengujian");

    public string Number => string.IsNullOrWhiteSpace(Details.ReportNumber) ? NumberFromRuns() : Details.ReportNumber;

    /// <summary>The English word is kept in both languages, for whoever searches for it.</summary>
    public string? SimulatedMark => evidence.IsSimulated ? Say("SIMULATED", "SIMULASI (SIMULATED)") : null;

    /// <summary>As a sentence names it.</summary>
    public string StandardName => $"“{Say(evidence.Standard.Title)}”";

    public string Say(string english, string indonesian) => Language.Say(english, indonesian);

    public string Say(LocalText text) => text.In(Language);

    public string Stated(string? text) => string.IsNullOrWhiteSpace(text)
        ? Say("not stated", "tidak dinyatakan")
        : text;

    public string Word(Verdict? verdict) => verdict switch
    {
        Verdict.Pass => Say("PASS", "LULUS"),
        Verdict.Fail => Say("FAIL", "GAGAL"),
        Verdict.Inconclusive => Say("INCONCLUSIVE", "TIDAK KONKLUSIF"),
        _ => Say("NOT RUN", "TIDAK DIUJI"),
    };

    public static Tone ToneOf(Verdict? verdict) => verdict switch
    {
        Verdict.Pass => Tone.Good,
        Verdict.Fail => Tone.Bad,
        Verdict.Inconclusive => Tone.Warning,
        _ => Tone.Muted,
    };

    /// <summary>Tints the rows that need a second look.</summary>
    public static Tone? RowToneOf(Verdict? verdict) => verdict is Verdict.Pass or null ? null : ToneOf(verdict);

    public Cell VerdictCell(Verdict? verdict) => new(Word(verdict), ToneOf(verdict), IsBold: true);

    public Column Column(string english, string indonesian, double share, bool isNumeric = false) =>
        new(Say(english, indonesian), share, isNumeric);

    public Heading Heading(string english, string indonesian, int level = 2) => new(Say(english, indonesian), level);

    public IEnumerable<IBlock> Bullets(IEnumerable<LocalText> items) =>
        items.Select(item => new Paragraph(Say(item), TextStyle.Cell) { IsBullet = true });

    private string NumberFromRuns()
    {
        var first = evidence.Runs[0].Result.Header.RunId;
        var digests = Encoding.ASCII.GetBytes(string.Concat(evidence.Runs.Select(run => run.Result.Digest)));
        return evidence.Runs.Count == 1 ? first : $"{first}-D{Convert.ToHexString(SHA256.HashData(digests), 0, 3)}";
    }
}
