using TestBench.Core;
using TestBench.Core.Channels;
using TestBench.Records.Runs;
using TestBench.Verdicts.Results;
using UglyToad.PdfPig;

namespace TestBench.Reports.Tests;

/// <summary>Writes records and reports in a folder of its own, and reads the reports back.</summary>
internal sealed class ReportBench : IDisposable
{
    public const int Seconds = 600;
    public const int TripSecond = 400;

    private readonly List<RecordReader> readers = [];

    public TempFolder Folder { get; } = new();

    public ReportOptions Options => new(Folder["out/report.pdf"], Samples.Started.AddDays(10));

    public static List<string> Pages(string pdf)
    {
        using var document = PdfDocument.Open(pdf);
        return [.. document.GetPages().Select(page => string.Join(' ', Lines(page)))];
    }

    public JudgedRecord Run(params TestResult[] tests) => Run(Samples.Header, [], tests);

    /// <summary>Each run starts a day after the one before.</summary>
    public JudgedRecord Run(RunHeader header, IEnumerable<RecordEvent> events, params TestResult[] tests)
    {
        header =
            header with { RunId = $"RUN-{readers.Count + 1}", StartedUtc = Samples.Started.AddDays(readers.Count) };
        var path = Folder[header.RunId + RecordReader.Extension];
        using (var writer = RecordWriter.Create(path, header, []))
        {
            WriteSamples(writer, new ChannelLayout(header.Bms));
            events.ToList().ForEach(writer.Add);
            writer.Flush();
        }

        readers.Add(RecordReader.Open(path));
        var result = new RunResult
        {
            Verdict = tests.Max(test => test.Verdict),
            Status = RunStatus.Completed,
            Header = header,
            Title = new LocalText("Example"),
            Pack = Samples.Pack,
            Standard = Samples.Standard,
            Tests = [.. tests.Select((test, index) => test with { Index = index })],
            Deviations = [.. tests.SelectMany(test => test.Deviations)],
            Digest = readers[^1].Digest,
            SafeStateConfirmed = true,
        };
        return new JudgedRecord(result, readers[^1]);
    }

    public List<string> Pages(params JudgedRecord[] runs) => Pages(Options, runs);

    public static List<string> Pages(ReportOptions options, params JudgedRecord[] runs) =>
        Pages(Report.Write(runs, options).Pdf);

    public void Dispose()
    {
        readers.ForEach(reader => reader.Dispose());
        Folder.Dispose();
    }

    // Words in reading order, so that a table's row reads from left to right.
    private static IEnumerable<string> Lines(UglyToad.PdfPig.Content.Page page) => page.GetWords()
        .OrderByDescending(word => Math.Round(word.Letters[0].StartBaseLine.Y, 1))
        .ThenBy(word => word.BoundingBox.Left)
        .Select(word => word.Text);

    private static void WriteSamples(RecordWriter writer, ChannelLayout layout)
    {
        var row = new float[layout.All.Count];
        Array.Fill(row, float.NaN);
        for (var second = 0; second <= Seconds; second++)
        {
            var isCharging = second < TripSecond;
            var volts = isCharging ? 95 + 4.19f * second / TripSecond : 98.2f;
            row[(int)Channel.Voltage] = isCharging ? volts : float.NaN;
            row[(int)Channel.BmsVoltage] = volts - 0.1f;
            row[(int)Channel.Current] = isCharging ? 6.7f : 0;
            row[(int)Channel.Temperature] = 30 + second / 100f;
            row[(int)Channel.Ambient] = 30;
            row[(int)Channel.BmsSpread] = 0.02f + second * 1e-5f;
            row[(int)Channel.BmsMaxCell] = volts / 24 + 0.01f;
            row[(int)Channel.BmsClosed] = isCharging ? 1 : 0;
            writer.Append(TimeSpan.FromSeconds(second), row);
        }
    }
}
