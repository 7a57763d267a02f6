using TestBench.Bms.Can;
using TestBench.Bms.Mapping;
using TestBench.Core.Roles;

namespace TestBench.Bms;

/// <summary>
/// Makes the frames in which a pack's BMS would send a reading. A value that is not known goes as its "not available"
/// code or with its valid flag down; a frame that has neither is left out. The frames hold until the next call.
/// </summary>
public sealed class CanBmsEncoder
{
    private readonly FrameWriter[] writers;
    private readonly CanFrame[] frames;
    private readonly FlagWatch flags;
    private int count;

    public CanBmsEncoder(BmsProtocol protocol)
    {
        var map = protocol.MapFor(BmsTransport.Can);
        var pages = FramePage.AllOf(map);

        // A page that comes with every frame of another, such as the signals outside a multiplexer, needs no frame.
        writers =
        [
            .. from page in pages
               where !pages.Exists(other => other != page && Carries(other, page) && !Carries(page, other))
               let values = pages.Where(other => Carries(page, other)).SelectMany(other => other.Values)
               select new FrameWriter(page.Message, page.Selections, map with { Values = [.. values] }),
        ];
        frames = new CanFrame[writers.Length];
        flags = new FlagWatch(map);
    }

    public ReadOnlySpan<CanFrame> Encode(BmsReading reading, TimeSpan time)
    {
        var flagsHaveChanged = flags.HaveChanged(reading);
        count = 0;
        foreach (var writer in writers)
        {
            count += writer.TryWrite(reading, flagsHaveChanged, time, ref frames[count]) ? 1 : 0;
        }

        return frames.AsSpan(0, count);
    }

    /// <summary>The frames of the last reading again, at a new time.</summary>
    public ReadOnlySpan<CanFrame> Repeat(TimeSpan time)
    {
        var repeated = frames.AsSpan(0, count);
        foreach (ref var frame in repeated)
        {
            frame = frame with { Time = time };
        }

        return repeated;
    }

    private static bool Carries(FramePage page, FramePage other) =>
        page.Message == other.Message
        && other.Selections.All(wanted => page.Selections.Any(
            own => own.Multiplexer == wanted.Multiplexer && wanted.Includes(own.Ranges[0].First)));
}
