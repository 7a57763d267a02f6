using TestBench.Bms.Dbc;
using TestBench.Bms.Links;
using TestBench.Bms.Mapping;
using TestBench.Core.Roles;

namespace TestBench.Bms.Can;

/// <summary>Turns frames into a reading by a pack's map.</summary>
internal sealed class FrameDecoder
{
    private readonly FrameTable<MessagePages> messages;

    public FrameDecoder(SignalMap map)
    {
        var pages = FramePage.AllOf(map);
        Keeper = new ReadingKeeper(map, pages);
        messages =
            new([.. pages.GroupBy(page => page.Message.Key).Select(same => (same.Key, new MessagePages([.. same])))]);
    }

    public ReadingKeeper Keeper { get; }

    public bool IsMapped(in CanFrame frame) => messages[frame] is not null;

    public void Take(ReadOnlySpan<CanFrame> frames)
    {
        foreach (ref readonly var frame in frames)
        {
            messages[frame]?.Take(frame.Data, frame.Time.Ticks, Keeper);
        }
    }
}
