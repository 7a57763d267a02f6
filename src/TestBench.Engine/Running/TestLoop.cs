using TestBench.Core;
using TestBench.Engine.Activities;
using TestBench.Engine.Machine;
using TestBench.Procedures.Plans;
using TestBench.Records.Runs;
using static TestBench.Core.Words;

namespace TestBench.Engine.Running;

/// <summary>The scan loop of one test: read, supervise, record, evaluate the step, command.</summary>
internal sealed class TestLoop(Stage stage, Watchman watchman)
{
    private static readonly LocalText StoodStill =
        new("The computer stood still, as in a suspend.", "Komputer berhenti sejenak, seperti saat tidur.");

    private static readonly LocalText OperatorPause = new("Paused by the operator.", "Dijeda oleh operator.");

    private readonly Scanner scanner = stage.Scanner;
    private StepRunner runner = new(stage, stage.Tracker.Plan.Root);
    private TimeSpan? blindSince;

    /// <summary>Why the pack must take no further test, if a step said so.</summary>
    public LocalText? UnsafeStop =>
        runner.Stop?.Step?.Action is StopAction { IsUnsafe: true } stop ? stop.Reason : null;

    /// <returns>How the run must end, or null once the test has.</returns>
    public RunOutcome? Run()
    {
        stage.Journal.Add(EventKind.TestStarted, stage.Tracker.Plan.Heading.Title);
        stage.Supervisor.Widen([]);
        stage.ReturnToRoom();
        if (stage.Bench.Auxiliary is { IsWanted: false } supply)
        {
            supply.Set(true, stage.Now);
        }

        // The first steps read a row, so the record must have one.
        scanner.Wait(0.1);
        return watchman.Scan(stage.Tracker) ?? Loop();
    }

    public RunOutcome? Resume(float[] lastRow)
    {
        stage.Supervisor.Widen(stage.Tracker.Running);
        return new GapRecovery(stage, watchman, lastRow).Run(cause: null) ?? Loop();
    }

    /// <summary>Writes how the test stood when the run ended in the middle of it.</summary>
    public void Close(RunOutcome outcome)
    {
        runner.Suspend();
        if (outcome.Ending == RunEnding.Aborted)
        {
            foreach (var step in stage.Tracker.Running.Reverse().ToList())
            {
                stage.End(step, StepEnd.CutOff);
            }

            stage.Journal.Add(
                EventKind.TestEnded,
                outcome.Why,
                null,
                (EventData.Cut, EventData.Yes),
                (EventData.Final, EventData.Yes));
        }
        else if (!stage.Tracker.IsPaused)
        {
            stage.Journal.Add(EventKind.Paused, outcome.Why);
        }
    }

    private RunOutcome? Loop()
    {
        for (runner.Advance(); !runner.IsOver; runner.Advance())
        {
            watchman.Report(stage.Tracker, runner.Current, null);
            scanner.Wait(runner.NextScan);
            var stop = scanner.HasStoodStill ? null : watchman.Scan(stage.Tracker);

            // Also in the middle of a scan, whose readings may then show what a watchdog did.
            if (stop is null && scanner.HasStoodStill)
            {
                stop = Hold(StoodStill);
            }

            if (stop is null && (watchman.Loss ?? (stage.Options.Control.IsPaused ? OperatorPause : null)) is { } cause)
            {
                stop = Hold(cause);
            }

            if (stop is not null)
            {
                return stop;
            }

            RefuseBlindHeating();
        }

        End();
        return null;
    }

    private RunOutcome? Hold(LocalText cause)
    {
        runner.Suspend();
        stage.Tracker.Pause();
        stage.Journal.Add(EventKind.Paused, cause);
        runner = new StepRunner(stage, stage.Tracker.Plan.Root);
        return new GapRecovery(stage, watchman, [.. stage.Sampler.Row]).Run(cause);
    }

    private void RefuseBlindHeating()
    {
        blindSince = stage.HeatsBlind ? blindSince ?? stage.Now : null;
        if (stage.Now - blindSince > 2 * stage.Options.StaleAfter)
        {
            runner.Cut(StepEnd.Cut(Endings.NoReading, FlowWording.NoReading(stage.Sampler)));
        }
    }

    private void End()
    {
        var text = runner.Stop switch
        {
            null => new LocalText("The test ran to its end.", "Pengujian berjalan sampai selesai."),
            { Step.Action: StopAction stop } => stop.Reason,
            var stop => Say(
                $"The test stopped in the step \"{stop.Step?.Title}\". {stop.Problem}",
                $"Pengujian berhenti pada langkah \"{stop.Step?.Title}\". {stop.Problem}"),
        };
        stage.Journal.Add(
            EventKind.TestEnded, text, runner.Stop?.Step, (EventData.Cut, EventData.Of(runner.Stop is not null)),
            (EventData.Final, EventData.Of(UnsafeStop is not null)));
    }
}
