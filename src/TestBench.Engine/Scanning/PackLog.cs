using TestBench.Core;
using TestBench.Core.Channels;
using TestBench.Core.Roles;
using TestBench.Records.Runs;
using static TestBench.Core.Words;

namespace TestBench.Engine.Scanning;

/// <summary>Logs what the pack does, and keeps the raw frames around each such moment.</summary>
internal sealed class PackLog(Sampler sampler, Journal journal, EngineOptions options)
{
    /// <summary>A BMS that chatters must not fill the disk; the channels still show every change.</summary>
    private const int MostEventsInATest = 300;

    private static readonly TimeSpan Before = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan After = TimeSpan.FromSeconds(3);

    private readonly double silentAfter = options.BmsSilentAfter;
    private Flow flow;
    private bool? isClosed;
    private BmsAlarms alarms;
    private bool isSilent;
    private (int Test, int Count) logged;
    private TimeSpan? keepFrom;
    private TimeSpan keepAt;
    private TimeSpan keptTo = TimeSpan.MinValue;

    public void Follow(TimeSpan now)
    {
        if (sampler.Flow != flow && (flow = sampler.Flow) == Flow.PackInterrupted)
        {
            Log(new("The pack broke the current.", "Pak memutus arus."), now);
        }

        if (sampler.Bms is { } bms)
        {
            FollowBms(bms, now);
        }

        if (keepFrom is not null && now >= keepAt)
        {
            KeepFrames();
        }
    }

    /// <summary>Marks a moment whose frames are to be kept.</summary>
    public void Mark(TimeSpan now)
    {
        keepAt = keepFrom is null ? now + After : keepAt;
        keepFrom ??= now - Before;
    }

    public void KeepFrames()
    {
        if (keepFrom is { } from && options.Bench.Bms is { } link)
        {
            List<CanFrame> frames = [.. link.RecentFrames(from).Where(frame => frame.Time > keptTo)];
            keptTo = frames.Count > 0 ? frames[^1].Time : keptTo;
            journal.AddFrames(frames);
        }

        keepFrom = null;
    }

    private void FollowBms(BmsReading bms, TimeSpan now)
    {
        if (bms.ContactorClosed is { } closed && closed != (isClosed ?? true))
        {
            isClosed = closed;
            Log(
                closed
                    ? new("The BMS reports its contactor closed.", "BMS melaporkan kontaktornya tertutup.")
                    : new("The BMS reports its contactor open.", "BMS melaporkan kontaktornya terbuka."),
                now);
        }

        if (bms.Alarms is { } raised && raised != alarms)
        {
            alarms = raised;
            Log(Say($"The BMS's alarms: {raised.ToText()}.", $"Alarm BMS: {raised.ToText()}."), now);
        }

        if (bms.LinkIsSound && bms.Age > silentAfter != isSilent)
        {
            isSilent = !isSilent;
            Log(
                isSilent
                    ? new("Values from the BMS are missing.", "Nilai dari BMS hilang.")
                    : new("The BMS reports all its values.", "BMS melaporkan semua nilainya."),
                now);
        }
    }

    private void Log(LocalText text, TimeSpan now)
    {
        logged = (journal.Test, logged.Test == journal.Test ? logged.Count + 1 : 1);
        if (logged.Count <= MostEventsInATest)
        {
            journal.Add(EventKind.Pack, text);
            Mark(now);
        }
    }
}
