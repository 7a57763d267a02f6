using TestBench.Core;
using TestBench.Core.Quantities;
using TestBench.Core.Roles;
using TestBench.Engine.Activities;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Tracking;
using TestBench.Records.Runs;
using static TestBench.Core.Words;

namespace TestBench.Engine;

/// <summary>
/// Writes the record, and tells the tracker the same things, so that a replay comes to the same state.
/// </summary>
/// <param name="offset">Run time less the clock's time.</param>
internal sealed class Journal(IRecordSink sink, TimeSpan offset)
{
    /// <summary>The run time of the last scan. Whatever follows from a scan is logged at its time.</summary>
    public TimeSpan Time { get; set; }

    public int Test { get; set; } = -1;

    public void Append(TimeSpan now, float[] row) => sink.Append(Time = now + offset, row);

    public void MoveTo(TimeSpan now) => Time = now + offset;

    public void Flush() => sink.Flush();

    public void Add(EventKind kind, LocalText text, Step? step = null, params (string Key, string Value)[] data) =>
        sink.Add(new RecordEvent(Time, kind, text) { Test = Test, Step = step?.Path, Data = data.ToDictionary() });

    public void AddFrames(IEnumerable<CanFrame> frames)
    {
        var timed = frames.Select(frame => frame with { Time = frame.Time + offset });
        sink.AddFrames([.. timed.Where(frame => frame.Time >= TimeSpan.Zero)]);
    }

    public void StartStep(Tracker tracker, Step step)
    {
        tracker.Start(step, Time);
        Add(EventKind.StepStarted, step.Title, step, step.IsScaffolding ? [(EventData.Routine, EventData.Yes)] : []);
    }

    public void Ready(Tracker tracker, Step step, double waited)
    {
        tracker.Discount(step, waited);
        Add(EventKind.StepReady, step.Title, step, (EventData.Waited, EventData.Of(waited)));
    }

    public void EndStep(Tracker tracker, Step step, StepEnd end)
    {
        tracker.End(step, Time, end.Name, end.IsCut);
        var how = end.Problem is { En: not "" } problem ? problem : new LocalText(end.Name.Replace('_', ' '));
        Add(
            EventKind.StepEnded,
            LocalText.Join(": ", [step.Title, how]),
            step,
            (EventData.Ending, end.Name),
            (EventData.Cut, EventData.Of(end.IsCut)));
    }

    public void Capture(Tracker tracker, Step step, Waveform waveform)
    {
        var name = NameFor(step, "capture");
        var (count, interval) = (waveform.Current.Length, new Quantity(waveform.Interval, QuantityKind.Time));
        tracker.Capture(step, waveform);
        sink.Attach(name, waveform);
        Add(
            EventKind.Captured,
            Say($"{count} samples, one every {interval}.", $"{count} sampel, satu setiap {interval}."),
            step,
            (EventData.Waveform, name));
    }

    public void Ask(Prompt prompt, Step? step) => Add(EventKind.Asked, prompt.Text, step);

    public void Answer(Prompt prompt, Tracker? tracker, Step? step)
    {
        if (prompt.Reply is not { } reply)
        {
            return;
        }

        List<(string, string)> data = [(EventData.By, reply.By)];
        foreach (var answer in reply.Answers.DistinctBy(answer => answer.QuestionId))
        {
            data.Add((EventData.AnswerValue + answer.QuestionId, EventData.Of(answer.Value)));
            data.AddRange(answer.Text is null ? [] : [(EventData.AnswerText + answer.QuestionId, answer.Text)]);
            if (answer.Photo is { } photo)
            {
                sink.Attach(NameFor(step, answer.QuestionId), photo);
                data.Add((EventData.AnswerPhoto + answer.QuestionId, NameFor(step, answer.QuestionId)));
            }

            if (step is not null)
            {
                tracker?.Answer(step, answer.QuestionId, answer.Value);
            }
        }

        Add(
            EventKind.Answered,
            Say($"{reply.By} confirmed: {prompt.Text}", $"{reply.By} mengonfirmasi: {prompt.Text}"),
            step,
            [.. data]);
    }

    private string NameFor(Step? step, string what) =>
        FormattableString.Invariant($"{Test}/{step?.Path}/{what}@{Time.Ticks}");
}
