using TestBench.Bms.Can;
using TestBench.Bms.Mapping;
using TestBench.Core.Diagnostics;

namespace TestBench.Bms.Logs;

/// <summary>Plays a log through a pack's map.</summary>
internal static class LogReplay
{
    private static readonly TimeSpan Burst = TimeSpan.FromMilliseconds(20);

    // Frames of several interfaces are logged slightly out of order; a longer step back is a clock that was set.
    private static readonly TimeSpan LongestDisorder = TimeSpan.FromSeconds(1);

    public static IEnumerable<TimedBmsReading> Of(CanLog log, SignalMap map, DiagnosticList diagnostics)
    {
        using var cursor = log.Start(diagnostics);
        var decoder = new FrameDecoder(map);
        var (burstStart, latest, shift) = (TimeSpan.Zero, TimeSpan.Zero, TimeSpan.Zero);
        var (bus, count, isMixed, wasSetBack) = (-1, 0L, false, false);
        while (cursor.TryRead(out var frame))
        {
            if (!decoder.IsMapped(frame))
            {
                continue;
            }

            if (count > 0 && frame.Time + shift < latest - LongestDisorder)
            {
                if (!wasSetBack)
                {
                    diagnostics.Warning(
                        cursor.Place, "time steps back here, and is taken to run on", "check the logger's clock");
                }

                (shift, wasSetBack) = (latest + Burst - frame.Time, true);
            }

            var time = frame.Time + shift > latest ? frame.Time + shift : latest;
            if (count == 0)
            {
                (bus, burstStart) = (cursor.Bus, time);
            }
            else if (time - burstStart >= Burst)
            {
                yield return new TimedBmsReading(latest, decoder.Keeper.At(latest, null));
                burstStart = time;
            }

            isMixed |= cursor.Bus != bus;
            decoder.Take([frame with { Time = time }]);
            (latest, count) = (time, count + 1);
        }

        if (count == 0)
        {
            throw new InputException(
                log.Place,
                "the log has none of the messages that the pack file maps",
                "check that it is this pack's log");
        }

        if (isMixed)
        {
            diagnostics.Warning(
                log.Place,
                $"the pack's messages come on several of the buses {string.Join(", ", cursor.BusNames)}, and are mixed",
                "if these are different packs, give a log of one bus");
        }

        if (count > 1 && latest == TimeSpan.Zero)
        {
            diagnostics.Warning(log.Place, "the frames have no times", "record with 'candump -L'");
        }

        yield return new TimedBmsReading(latest, decoder.Keeper.At(latest, null));
    }
}
