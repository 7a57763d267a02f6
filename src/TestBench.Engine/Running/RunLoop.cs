using TestBench.Engine.Activities;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Tracking;
using TestBench.Records.Runs;
using static TestBench.Core.Words;

namespace TestBench.Engine.Running;

/// <summary>Takes a run through its tests, and writes its beginning and its end.</summary>
internal sealed class RunLoop(Scanner scanner, Journal journal, RunPlan plan)
{
    private readonly Watchman watchman = new(scanner, journal);
    private TestLoop? test;

    public RunOutcome Run(ResumePoint? resume)
    {
        Open(resume);
        for (var index = resume?.Test ?? 0; index < plan.Tests.Count; index++)
        {
            var resumed = index == resume?.Test ? resume : null;
            var tracker = resumed?.Tracker ?? new Tracker(plan.Tests[index], scanner.Options.Checks);
            journal.Test = index;
            test = new TestLoop(new Stage(scanner, journal, tracker, plan.Standard.RoomTemperature), watchman);
            if ((resumed?.Tracker is null ? test.Run() : test.Resume(resumed.LastRow)) is { } stop)
            {
                return stop;
            }

            var unsafeStop = test.UnsafeStop;
            (test, journal.Test) = (null, -1);
            if (unsafeStop is not null && index + 1 < plan.Tests.Count)
            {
                return new RunOutcome(RunEnding.Aborted, Say(
                    $"The pack is not safe to test further. {unsafeStop}", $"Pak tidak aman diuji lagi. {unsafeStop}"));
            }
        }

        return new RunOutcome(RunEnding.Completed, new("The run is complete.", "Sesi uji selesai."));
    }

    /// <summary>Writes how the test stood, and what the operator has been told to switch off.</summary>
    public RunOutcome Halt(RunOutcome outcome)
    {
        test?.Close(outcome);
        journal.Test = -1;
        scanner.Options.Desk.Record(journal, null);
        return outcome;
    }

    /// <summary>Writes the end of the run, once the bench has been made safe.</summary>
    public RunOutcome Close(RunOutcome outcome)
    {
        journal.Test = -1;
        watchman.Close();
        journal.Add(
            EventKind.SafeState,
            outcome.Danger
                ?? new("Every output was read back as off or safe.", "Semua keluaran terbaca mati atau aman."),
            null,
            (EventData.Confirmed, EventData.Of(outcome.Danger is null)));
        journal.Add(
            EventKind.RunEnded, outcome.Why, null, (EventData.Status, outcome.Ending.ToString().ToLowerInvariant()));
        journal.Flush();
        return outcome;
    }

    private void Open(ResumePoint? resume)
    {
        if (resume is null)
        {
            journal.MoveTo(scanner.Now);
            journal.Add(EventKind.RunStarted, plan.Title);
            return;
        }

        if (resume.Tracker is { IsPaused: false } tracker)
        {
            (journal.Time, journal.Test) = (resume.EndedAt, resume.Test);
            tracker.Pause();
            journal.Add(
                EventKind.Paused,
                new("The bench's process ended without warning.", "Proses bangku uji berakhir mendadak."));
        }

        scanner.Sampler.Soc = resume.LastRow.Length == 0 ? double.NaN : resume.LastRow[(int)Core.Channels.Channel.Soc];
        journal.Test = -1;
        journal.MoveTo(scanner.Now);
        journal.Add(EventKind.RunStarted, new("The run is taken up again.", "Sesi uji dilanjutkan."));

        // The pack may still be as hot, cold or empty as a step that is now over had left it.
        scanner.Supervisor.Widen([.. plan.Tests.Take(resume.Test + 1).SelectMany(one => one.Steps)]);
    }
}
