using TestBench.Core;
using TestBench.Core.Time;
using TestBench.Records.Logs;
using TestBench.Records.Logs.Segments;

namespace TestBench.Reports.Analysis;

/// <summary>
/// A log's segments as rows of text, for a page or a terminal. A quantity that it lacks has no column.
/// </summary>
public sealed class SegmentTable
{
    private readonly IReadOnlyList<Segment> segments;
    private readonly List<(string Title, Func<Segment, string> Show)> columns = [];

    public SegmentTable(IReadOnlyList<Segment> segments, Language language)
    {
        this.segments = segments;

        void Add(string english, string indonesian, Func<Segment, double> value, string format)
        {
            string Show(Segment segment) =>
                value(segment) is var known and not double.NaN ? language.Number(known, format) : "";

            if (segments.Any(segment => !double.IsNaN(value(segment))))
            {
                columns.Add((language.Say(english, indonesian), Show));
            }
        }

        // A coin cell's figures would vanish in Ah and Wh.
        var (prefix, scale) = segments.Max(segment => segment.Charge) < 360 ? ("m", 3.6) : ("", 3600);
        double Moved(Segment segment, double amount) => segment.Kind == SegmentKind.Rest ? double.NaN : amount / scale;

        columns.Add((language.Say("Kind", "Jenis"), segment => NameOf(segment.Kind, language)));
        columns.Add((language.Say("Start", "Mulai"), segment => Clock(segment.Start)));
        columns.Add((language.Say("Duration", "Lama"), segment => Clock(segment.Duration)));
        Add($"{prefix}Ah", $"{prefix}Ah", segment => Moved(segment, segment.Charge), "0.0000");
        Add($"{prefix}Wh", $"{prefix}Wh", segment => Moved(segment, segment.Energy), "0.000");
        Add("End V", "V akhir", segment => segment.EndVoltage, "0.000");
        Add("Max °C", "°C maks.", segment => segment.MaxTemperature, "0.0");
        Add("End spread mV", "Selisih akhir mV", segment => segment.EndSpread * 1000, "0");
        Add("Lowest cell", "Sel terendah", segment => segment.LowestCell > 0 ? segment.LowestCell : double.NaN, "0");
    }

    public IReadOnlyList<string> Titles => ["#", .. columns.Select(column => column.Title)];

    public IEnumerable<string[]> Rows => segments.Select(
        (segment, index) => (string[])[$"{index + 1}", .. columns.Select(column => column.Show(segment))]);

    public static string Clock(double seconds) =>
        (seconds <= -0.5 ? "-" : "") + ClockText.Of(
            TimeSpan.FromSeconds(Math.Min(Math.Round(Math.Abs(seconds)), 1e11)));

    internal static string NameOf(SegmentKind kind, Language language) => kind switch
    {
        SegmentKind.Charge => language.Say("charge", "pengisian"),
        SegmentKind.Discharge => language.Say("discharge", "pengosongan"),
        _ => language.Say("rest", "istirahat"),
    };
}
