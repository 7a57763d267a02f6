using TestBench.Bms;
using TestBench.Core;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Files;
using TestBench.Core.Packs;
using TestBench.Core.Roles;
using TestBench.Lab.Analysis;
using TestBench.Lab.Files;
using TestBench.Records.Logs;
using TestBench.Reports.Analysis;
using UglyToad.PdfPig;

namespace TestBench.Lab.Tests.Analysis;

public sealed class LogAnalysisTests : IDisposable
{
    private const string Header = "t (s),I (A),U (V),T (°C),Cell 1 (V),Cell 2 (V)\n0,0,7.6,25,3.8,3.8\n";

    private const string TwoCells = """
        title: Two cells
        chemistry: nmc
        cells_in_series: 2
        capacity: 2 Ah
        nominal_voltage: 7.2 V
        cycling: { charge_voltage: 8.2 V, charge_current: 1 A, end_current: 0.1 A, empty_voltage: 6 V }
        limits:
          max_cell_voltage: 4.15 V
          min_cell_voltage: 2.7 V
          max_temperature: 45 °C
          max_charge_current: 1 A
          max_discharge_current: 4 A

        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("60,1,7.8,25,3.9,3.9\n120,1,8.18,25,4.18,4.0\n180,0,10,25,4.1,4.0", "max_cell_voltage", true)]
    [InlineData("60,1,7.8,25,3.9,3.9\n120,1,8.15,25,4.15,4.0\n180,0,10,25,4.1,4.0", "max_cell_voltage", false)]
    [InlineData("60,-2,7.2,25,3.6,3.6\n120,-2,6,25,3.4,2.6\n180,0,0,25,3.4,2.9", "min_cell_voltage", true)]
    [InlineData("60,-2,7.2,40,3.6,3.6\n120,-2,7,46,3.5,3.5\n180,0,0,46,3.6,3.6", "max_temperature", true)]
    [InlineData("60,-2,7.2,25,3.6,3.6\n120,-5,7,25,3.5,3.5\n180,0,0,25,3.6,3.6", "max_discharge_current", true)]
    [InlineData("60,-2,7.2,25,3.6,3.6\n120,-2,5.7,25,2.85,2.85\n180,0,0,25,3,3", "min_voltage", false)]
    [InlineData("60,-4,7.2,25,3.6,3.6\n120,-4,6,25,3,3\n180,0,0,25,3.2,3.2", null, false)]
    public void A_stop_is_put_down_to_the_limit_that_was_reached(string rows, string? cause, bool isExceeded)
    {
        var findings = Findings(Header + rows, TwoCells);

        Assert.Equal(cause, findings.Interruptions.SingleOrDefault()?.Limit.Name);
        Assert.Equal(cause is null ? 1 : 0, findings.OtherStops);
        Assert.Equal(
            isExceeded ? [cause] : [],
            findings.Limits.Where(l => l.IsExceeded).Select(l => l.Limit.Name).ToArray<string?>());
    }

    [TheoryNeeding(Need.SharedData)]
    [InlineData("adaptive-10s-trip.csv", "trip_index", 60.955, 60.955)]
    [InlineData("adaptive-10s-safe.csv", "soc_low", 0.40182, 51.693)]
    public void The_published_trip_is_told_from_the_stop_at_the_soc_floor(
        string file, string cause, double value, double highestIndex)
    {
        var path = Repository.SharedData($"published/{file}");

        var findings = LogAnalysis.Of(new FileCatalog(folder.Path), path, "adaptive-10s", new LogOptions()).Findings!;

        var stop = Assert.Single(findings.Interruptions);
        Assert.Equal((SegmentKind.Discharge, cause), (stop.During, stop.Limit.Name));
        Assert.Equal(value, stop.Value, 5e-4);
        Assert.Equal(highestIndex, findings.Limits.Single(found => found.Limit.Name == "trip_index").Worst, 5e-4);
        Assert.Equal(cause == "trip_index", findings.Limits.Any(found => found.IsExceeded));
    }

    [Fact]
    public void Any_declared_expression_with_a_limit_explains_a_stop()
    {
        const string Claims = "declared: { power_drawn: -current * voltage, power_drawn_limit: 20 W }";
        const string Log = Header + "60,-2,7.2,25,3.6,3.6\n120,-3,7,25,3.5,3.5\n180,0,0,25,3.6,3.6";

        Assert.Equal(
            "The discharge stopped at 0:02:00 with the power drawn at 21 W, beyond its limit of 20 W (power_drawn).",
            Assert.Single(Findings(Log, TwoCells + Claims).Interruptions).Reason.En);
    }

    [Theory]
    [InlineData("declared: { drawn: -current * voltage, drawn_limit: 20 V }")]
    [InlineData("declared: { drawn: -curent * voltage, drawn_limit: 20 W }")]
    [InlineData("declared: { soc_low: 20 V }")]
    [InlineData("declared: { max_charge_temperature: temperature + 1 K }")]
    public void A_claim_that_cannot_be_used_is_refused_and_not_passed_over(string claims)
    {
        var refusal = Assert.Throws<InputException>(() => Findings(Header + "60,-2,7.2,25,3.6,3.6", TwoCells + claims));

        Assert.StartsWith("pack.yaml:13:", refusal.Message);
    }

    [Fact]
    public void A_limit_that_the_log_has_no_values_for_is_not_called_held()
    {
        var findings = Findings("t (s),I (A),U (V)\n0,0,7.6\n60,-1,7.4\n120,-1,7.2", TwoCells);

        Assert.Equal("not logged", findings.Limits.Single(limit => limit.Limit.Name == "max_temperature").Outcome.En);
        Assert.EndsWith("The log has no values for 4 of the 7 limits.", findings.Summary.En);
    }

    [Theory]
    [InlineData(
        Language.English,
        "The discharge stopped at 0:02:00 with the temperature at 46.5 °C, beyond its limit of 45 °C")]
    [InlineData(
        Language.Indonesian,
        "Arus pengosongan berhenti pada 0:02:00 dengan suhu 46,5 °C, melampaui batasnya 45 °C")]
    public void The_pdf_says_where_the_pack_interrupted_and_what_was_left_out(Language language, string sentence)
    {
        var analysis =
            Analyse(Header + "60,-2,7.2,40,3.6,3.6\n120,-2,7,46.5,3.5,3.5\n180,0,0,46,3.6,3.6\nThe end", TwoCells);

        var files = analysis.Write(folder["out"], language, DateTimeOffset.UnixEpoch);

        using var pdf = PdfDocument.Open(files.Pdf!);
        var text = string.Join(' ', pdf.GetPages().SelectMany(page => page.GetWords()).Select(word => word.Text));
        Assert.Contains(sentence, text);
        Assert.Contains("'The end' is not a value", text);
        Assert.Equal("PNG"u8, File.ReadAllBytes(files.Plot).AsSpan(1, 3));
    }

    [Fact]
    public void A_can_log_is_read_through_the_packs_dbc()
    {
        var files = new FileCatalog(folder.Path);
        var file = files.Find(FileKind.Pack, "molina-24s")!;
        var protocol = BmsProtocol.Load(DocumentReader.Read<Pack>(file, [])!, file, files, [])!;
        var encoder = new CanBmsEncoder(protocol);
        var reading = new BmsReading(protocol.Layout) { Voltage = 88, Soc = 0.5, ContactorClosed = true, Alarms = 0 };
        Array.Fill(reading.Cells, 3.7);
        reading.Cells[6] = 3.65;
        var frames = new List<CanFrame>();
        for (var second = 0; second <= 400; second++)
        {
            reading.Current = second is > 10 and <= 370 ? -20 : 0;
            Array.Fill(reading.Temperatures, 9 + second / 10.0);
            frames.AddRange(encoder.Encode(reading, TimeSpan.FromSeconds(second)));
        }

        using (var writer = File.CreateText(folder["bus.log"]))
        {
            CanLogWriter.WriteCandump(writer, frames, DateTimeOffset.UnixEpoch);
        }

        var analysis = LogAnalysis.Of(files, "bus.log", "molina-24s", new LogOptions());

        var discharge = Assert.Single(analysis.Log.Segments, segment => segment.Kind == SegmentKind.Discharge);
        Assert.Equal(
            (2.0, 176.0, 7),
            (Math.Round(discharge.Charge / 3600, 4), Math.Round(discharge.Energy / 3600, 2), discharge.LowestCell));
        Assert.Equal("max_temperature", Assert.Single(analysis.Findings!.Interruptions).Limit.Name);
        Assert.Contains(
            "--pack",
            Assert.Throws<InputException>(() => LogAnalysis.Of(files, "bus.log", null, new LogOptions())).Message);
    }

    private LogFindings Findings(string log, string pack) => Analyse(log, pack).Findings!;

    private LogAnalysis Analyse(string log, string pack) => LogAnalysis.Of(
        new FileCatalog(folder.Path), folder.Write("log.csv", log), folder.Write("pack.yaml", pack), new LogOptions());
}
