using TestBench.Core;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using TestBench.Core.Time;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Tracking;
using TestBench.Records.Runs;
using TestBench.Verdicts.Replay;
using TestBench.Verdicts.Results;
using static TestBench.Core.Words;

namespace TestBench.Verdicts.Judging;

/// <summary>What happened in a test, as a report lists it.</summary>
internal sealed class Findings(RecordedRun run, int test, Tracker tracker, TimeSpan end)
{
    public List<StepResult> Steps() =>
    [
        .. tracker.Plan.Steps.Skip(1)
            .Where(step => tracker[step].Status != StepStatus.Pending && step.Action is not DecideAction)
            .Where(step => step.Action is not StopAction || tracker[step].WasCut)
            .Select(step => (Step: step, State: tracker[step]))
            .Select(one => new StepResult(
                one.Step.Path,
                one.Step.Title,
                one.Step.Depth,
                one.Step.Action is null,
                one.State.Start,
                one.State.Status == StepStatus.Ended ? one.State.End : end,
                one.State.Status == StepStatus.Ended ? one.State.Ending ?? "" : "")),
    ];

    public List<CaptureResult> Captures() =>
    [
        .. from happened in Events(EventKind.Captured)
           let waveform = run.Record.Waveform(happened.Data[EventData.Waveform])
           where waveform is not null
           select new CaptureResult(happened.Step ?? "", happened.Time, waveform),
    ];

    public List<AnswerResult> Answers()
    {
        var asks = tracker.Plan.Steps.Where(step => step.Action is AskAction)
            .ToDictionary(step => step.Path, step => step.Action);
        return
        [
            .. Events(EventKind.Answered).SelectMany(happened =>
                asks.GetValueOrDefault(happened.Step ?? "") is AskAction ask ? Answers(happened, ask) : []),
        ];
    }

    /// <returns>Each gap, and whether a step went on across it.</returns>
    public List<(Gap Gap, bool IsBridged)> Gaps()
    {
        var (gaps, paused) = (new List<(Gap, bool)>(), (RecordEvent?)null);
        foreach (var happened in run.EventsOf(test))
        {
            paused ??= happened.Kind == EventKind.Paused ? happened : null;
            if (happened.Kind == EventKind.Resumed && paused is not null)
            {
                var (at, length) = (ClockText.Of(paused.Time), happened.Time - paused.Time);
                var text = Say(
                    $"There is a gap of {length} from run time {at}. {paused.Text} {happened.Text}",
                    $"Ada jeda {length} sejak waktu uji {at}. {paused.Text} {happened.Text}");
                gaps.Add((new Gap(paused.Time, happened.Time, text), !happened.Data.ContainsKey(EventData.Repeated)));
                paused = null;
            }
        }

        if (paused is not null)
        {
            var at = ClockText.Of(paused.Time);
            var text = Say(
                $"The test did not go on after a gap that began at run time {at}. {paused.Text}",
                $"Pengujian tidak berlanjut setelah jeda yang dimulai pada waktu uji {at}. {paused.Text}");
            gaps.Add((new Gap(paused.Time, end, text), false));
        }

        return gaps;
    }

    private static LocalText Show(RecordEvent happened, Question question)
    {
        var value = happened.Number(EventData.AnswerValue + question.Id);
        return question.Kind switch
        {
            QuestionKind.YesNo when !double.IsNaN(value) => LocalText.YesOrNo(value == 1),
            QuestionKind.Number => new Quantity(value, question.Dimension).ToText(),
            _ => new(happened.Data.GetValueOrDefault(EventData.AnswerText + question.Id, "—")),
        };
    }

    private IEnumerable<AnswerResult> Answers(RecordEvent happened, AskAction ask)
    {
        var (step, by) = (happened.Step ?? "", happened.Data.GetValueOrDefault(EventData.By, ""));
        if (ask.Questions.Count == 0)
        {
            return [new AnswerResult(step, happened.Time, by, ask.Text, new("done", "selesai"), null)];
        }

        return ask.Questions
            .Where(question => !question.IsOptional || happened.Data.ContainsKey(EventData.AnswerValue + question.Id))
            .Select(question => new AnswerResult(
                step,
                happened.Time,
                by,
                question.Text,
                Show(happened, question),
                happened.Data.TryGetValue(EventData.AnswerPhoto + question.Id, out var name)
                    ? run.Record.Attachment(name)
                    : null));
    }

    private IEnumerable<RecordEvent> Events(EventKind kind) =>
        run.EventsOf(test).Where(happened => happened.Kind == kind);
}
