using TestBench.Core.Time;
using TestBench.Records.Runs;
using TestBench.Reports.Pages;
using TestBench.Reports.Typography;

namespace TestBench.Reports.Content;

/// <summary>The events that a reader needs, with a count of those left to the record.</summary>
internal static class EventLog
{
    private const int MostInTestReport = 90;
    private const int MostInChapter = 30;

    // From the weightiest down. Steps have their own table, so their events are left to the record.
    private static readonly EventKind[][] Ranks =
    [
        [EventKind.RunStarted, EventKind.RunEnded, EventKind.LimitCrossed, EventKind.SafeState],
        [EventKind.Instrument, EventKind.Paused, EventKind.Resumed],
        [EventKind.TestStarted, EventKind.TestEnded, EventKind.Pack, EventKind.Captured],
        [EventKind.Commanded],
        [EventKind.Answered],
    ];

    public static IEnumerable<IBlock> Of(ReportContext report, TestRun run)
    {
        // Answers that have a table of their own are not repeated.
        var answered = run.Test.Answers.Select(answer => answer.Time).ToHashSet();
        var events = run.Source.Record.Events
            .Where(happened => happened.Kind != EventKind.Answered || !answered.Contains(happened.Time))
            .ToList();
        return report.Evidence.OnlyTest is null
            ? Blocks(report, [.. events.Where(happened => happened.Test == run.Test.Index)], MostInChapter)
            : Blocks(report, events, MostInTestReport);
    }

    public static IEnumerable<IBlock> BetweenTests(ReportContext report) => report.Evidence.Runs.SelectMany(run =>
    {
        var inChapters = run.Result.Tests.Where(test => test.WasRun).Select(test => test.Index).ToHashSet();
        var events = run.Record.Events.Where(happened => !inChapters.Contains(happened.Test)).ToList();
        var id = run.Result.Header.RunId;
        var heading = report.Heading($"Events of run {id} outside its tests", $"Peristiwa sesi {id} di luar pengujian");
        return events.Count == 0 ? [] : Blocks(report, events, MostInChapter).Prepend(heading);
    });

    /// <summary>Of a rank that does not fit, the first and last are kept if it tells of trouble; else none.</summary>
    internal static List<RecordEvent> Select(IReadOnlyList<RecordEvent> events, int most)
    {
        var kept = new List<int>();
        foreach (var kinds in Ranks)
        {
            var ofRank = Enumerable.Range(0, events.Count).Where(index => kinds.Contains(events[index].Kind)).ToList();
            var isRoutine = !kinds.Any(kind => IsTrouble(kind) || kind == EventKind.Pack);
            var room = isRoutine ? most - kept.Count : Math.Max(most - kept.Count, most / 2);
            if (ofRank.Count <= room)
            {
                kept.AddRange(ofRank);
            }
            else if (!isRoutine)
            {
                kept.AddRange(ofRank.Take(room / 2).Concat(ofRank.TakeLast(room / 2)));
            }
        }

        return [.. kept.Order().Select(index => events[index])];
    }

    private static bool IsTrouble(EventKind kind) =>
        kind is EventKind.LimitCrossed or EventKind.Instrument or EventKind.Paused or EventKind.Resumed;

    private static IEnumerable<IBlock> Blocks(ReportContext report, List<RecordEvent> events, int most)
    {
        var shown = Select(events, most);
        if (shown.Count < events.Count)
        {
            var left = string.Join(", ", events.Except<RecordEvent>(shown, ReferenceEqualityComparer.Instance)
                .CountBy(happened => NameOf(report, happened.Kind).ToLowerInvariant())
                .Select(kind => $"{kind.Key} ({kind.Value})"));
            yield return Paragraph.Lead(
                report.Say(
                    $"{shown.Count} of {events.Count} events are shown. Left to the record: {left}.",
                    $"{shown.Count} dari {events.Count} peristiwa ditampilkan. Selebihnya ada dalam rekaman: {left}."));
        }

        if (shown.Count > 0)
        {
            yield return new Table(
                [
                    report.Column("Run time", "Waktu uji", 12, isNumeric: true),
                    report.Column("Kind", "Jenis", 17),
                    report.Column("Event", "Peristiwa", 71),
                ],
                shown.Select(happened => new Row(
                    ClockText.Of(happened.Time)
                        + report.Language.Number(happened.Time.Milliseconds / 100 / 10.0, ".0"),
                    Cell.Label(NameOf(report, happened.Kind)),
                    report.Say(happened.Text))
                {
                    Tone = IsTrouble(happened.Kind) ? Tone.Warning : null,
                }));
        }
    }

    private static string NameOf(ReportContext report, EventKind kind) => kind switch
    {
        EventKind.RunStarted => report.Say("Run start", "Awal sesi"),
        EventKind.RunEnded => report.Say("Run end", "Akhir sesi"),
        EventKind.TestStarted => report.Say("Test start", "Awal pengujian"),
        EventKind.TestEnded => report.Say("Test end", "Akhir pengujian"),
        EventKind.StepStarted or EventKind.StepReady => report.Say("Step start", "Awal langkah"),
        EventKind.StepEnded => report.Say("Step end", "Akhir langkah"),
        EventKind.Commanded => report.Say("Command", "Perintah"),
        EventKind.Asked => report.Say("Question", "Pertanyaan"),
        EventKind.Answered => report.Say("Operator", "Operator"),
        EventKind.Captured => report.Say("Capture", "Tangkapan"),
        EventKind.Pack => report.Say("Pack", "Pak baterai"),
        EventKind.Instrument => report.Say("Instrument", "Instrumen"),
        EventKind.LimitCrossed => report.Say("Limit crossed", "Batas terlampaui"),
        EventKind.SafeState => report.Say("Safe state", "Keadaan aman"),
        EventKind.Paused => report.Say("Paused", "Dijeda"),
        EventKind.Resumed => report.Say("Resumed", "Dilanjutkan"),
        _ => kind.ToString(),
    };
}
