using TestBench.Core;
using TestBench.Engine.Scanning;
using TestBench.Procedures.Plans;
using TestBench.Procedures.Tracking;
using TestBench.Records.Runs;
using static TestBench.Core.Words;

namespace TestBench.Engine.Running;

/// <summary>What every scan does, whether or not the steps go on: read, supervise and record.</summary>
internal sealed class Watchman(Scanner scanner, Journal journal)
{
    private const int ProgressMilliseconds = 100;

    private readonly EngineOptions options = scanner.Options;
    private readonly TimeSpan staleAfter = scanner.Options.StaleAfter;
    private readonly PackLog packLog = new(scanner.Sampler, journal, scanner.Options);
    private TimeSpan? linkDownSince;
    private long progressDue;

    /// <summary>Why the steps cannot go on for now: an instrument that is lost.</summary>
    public LocalText? Loss { get; private set; }

    /// <returns>How the run must end, if it must.</returns>
    public RunOutcome? Scan(Tracker tracker)
    {
        scanner.Read();
        var (now, row) = (scanner.Now, scanner.Sampler.Row);
        var danger = scanner.Supervisor.Check(now);
        if (danger is not null)
        {
            // Before anything that could wait for the disk.
            scanner.Bench.Power.ForceOff(now);
        }

        journal.Append(now, row);
        tracker.Follow(journal.Time, row);
        packLog.Follow(now);
        options.Desk.Record(journal, tracker);
        if (danger is not null)
        {
            journal.Add(EventKind.LimitCrossed, danger);
            packLog.Mark(now);
            return new RunOutcome(RunEnding.Aborted, danger);
        }

        FollowLoss(now);
        return options.Control.Stop;
    }

    public void Report(Tracker tracker, Step? step, LocalText? hold)
    {
        // This paces a display and bears on nothing in the record, so it is not the run's clock.
        if (options.OnProgress is { } report && Environment.TickCount64 is var now && now >= progressDue)
        {
            progressDue = now + ProgressMilliseconds;
            report(new RunProgress(journal.Time, journal.Test, step, tracker, scanner.Sampler.Row, hold)
            {
                MayBeLive = hold is null ? [] : scanner.Bench.NotAtRest,
            });
        }
    }

    public void Close()
    {
        packLog.KeepFrames();
        options.Desk.Record(journal, null);
        if (options.Bench.Bms?.SkippedLines is { } skipped and > 0)
        {
            journal.Add(EventKind.Pack, Say(
                $"Lines from the BMS that could not be read, and were skipped: {skipped}.",
                $"Baris dari BMS yang tidak terbaca dan dilewati: {skipped}."));
        }
    }

    private void FollowLoss(TimeSpan now)
    {
        var bms = scanner.Sampler.Bms;
        linkDownSince = bms is { LinkIsSound: false } ? linkDownSince ?? now : null;
        var line = scanner.Bench.FindLost(now - staleAfter);
        var isLost = line is not null || now - linkDownSince >= staleAfter / 2;
        if (isLost == Loss is not null)
        {
            return;
        }

        Loss = !isLost ? null
            : line is null
                ? Say($"The link to the BMS is lost: {bms?.LinkFault}", $"Sambungan ke BMS hilang: {bms?.LinkFault}")
            : Say(
                $"The {line.Name} does not answer. {line.Failure}",
                $"Instrumen {line.Name} tidak menjawab. {line.Failure}");
        journal.Add(
            EventKind.Instrument, Loss ?? new("Every instrument answers again.", "Semua instrumen menjawab lagi."));
    }
}
