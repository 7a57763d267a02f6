using TestBench.Core.Diagnostics;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Tracking;
using TestBench.Records.Runs;

namespace TestBench.Verdicts.Replay;

/// <summary>Feeds the rows and events of one test to a tracker, in the order in which the engine did.</summary>
internal sealed class TestReplay(RecordReader record, TestPlan plan, CheckOptions options)
{
    private readonly Tracker tracker = new(plan, options);
    private readonly Dictionary<string, Step> steps = plan.Steps.ToDictionary(step => step.Path);
    private readonly float[] row = [.. record.Layout.All.Select(_ => float.NaN)];
    private readonly int[] columns = [.. plan.Columns];
    private float[] rows = [];

    public Tracker Run(IReadOnlyList<RecordEvent> events)
    {
        var end = events[^1].Kind == EventKind.TestEnded ? events[^1].Row : record.RowCount;
        var next = 0;
        foreach (var block in record.ReadBlocks(events[0].Row, end, columns))
        {
            Transpose(block);
            var ticks = block.Ticks;
            for (var index = 0; index < ticks.Length; index++)
            {
                while (next < events.Count && events[next].Row <= block.FirstRow + index)
                {
                    Apply(events[next++]);
                }

                var values = rows.AsSpan(index * columns.Length, columns.Length);
                for (var column = 0; column < values.Length; column++)
                {
                    row[columns[column]] = values[column];
                }

                tracker.Follow(new TimeSpan(ticks[index]), row);
            }
        }

        foreach (var happened in events.Skip(next))
        {
            Apply(happened);
        }

        return tracker;
    }

    private void Transpose(SampleBlock block)
    {
        rows = rows.Length >= block.Count * columns.Length ? rows : new float[block.Count * columns.Length];
        for (var column = 0; column < columns.Length; column++)
        {
            var values = block.Column(columns[column]);
            for (var index = 0; index < values.Length; index++)
            {
                rows[index * columns.Length + column] = values[index];
            }
        }
    }

    private void Apply(RecordEvent happened)
    {
        switch (happened.Kind)
        {
            case EventKind.StepStarted:
                tracker.Start(Find(happened.Step), happened.Time);
                break;
            case EventKind.StepReady:
                tracker.Discount(Find(happened.Step), happened.Number(EventData.Waited));
                break;
            case EventKind.StepEnded:
                var ending = happened.Data.GetValueOrDefault(EventData.Ending, Endings.Unknown);
                tracker.End(Find(happened.Step), happened.Time, ending, happened.Flag(EventData.Cut));
                break;
            case EventKind.Answered when happened.Step is not null
                && Find(happened.Step) is { Action: AskAction ask } step:
                foreach (var question in ask.Questions)
                {
                    tracker.Answer(step, question.Id, happened.Number(EventData.AnswerValue + question.Id));
                }

                break;
            case EventKind.Captured when record.Waveform(happened.Data[EventData.Waveform]) is { } waveform:
                tracker.Capture(Find(happened.Step), waveform);
                break;
            case EventKind.Paused:
                tracker.Pause();
                break;
            case EventKind.Resumed:
                tracker.Resume(
                    happened.Time, happened.Data.TryGetValue(EventData.Repeated, out var path) ? Find(path) : null);
                break;
        }
    }

    private Step Find(string? path) => steps.GetValueOrDefault(path ?? "") ?? throw new InputException(
        new SourcePlace(record.Path),
        $"the record has a step '{path}' that its procedure does not",
        $"judge it with the version that wrote it, {record.Header.ToolVersion}");
}
