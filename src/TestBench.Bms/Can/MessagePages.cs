using System.Runtime.CompilerServices;
using TestBench.Bms.Dbc;
using TestBench.Bms.Links;

namespace TestBench.Bms.Can;

/// <summary>Hands a frame to the pages of its message that it carries.</summary>
internal sealed class MessagePages
{
    private const ulong HighestListedValue = 4095;

    private readonly FramePage? plain;

    // Nearly every page is chosen by one value of one multiplexer, and is then found without a search.
    private readonly Signal? multiplexer;
    private readonly FramePage?[] byValue = [];
    private readonly FramePage[] others;

    public MessagePages(IReadOnlyList<FramePage> pages)
    {
        plain = pages.FirstOrDefault(page => page.Selections.Length == 0);
        var listed = pages
            .Where(page => page.Selections is [{ Ranges: [var (first, last)] }]
                && first == last
                && last <= HighestListedValue)
            .GroupBy(page => page.Selections[0].Multiplexer)
            .FirstOrDefault();
        if (listed is not null)
        {
            multiplexer = listed.Key;
            byValue = new FramePage?[listed.Max(ValueOf) + 1];
            foreach (var page in listed)
            {
                byValue[ValueOf(page)] = page;
            }
        }

        others = [.. pages.Except(byValue.Append(plain)).OfType<FramePage>()];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Take(ReadOnlySpan<byte> data, long time, ReadingKeeper keeper)
    {
        plain?.Take(data, time, keeper);
        if (multiplexer is not null && multiplexer.Bits.Bytes <= data.Length)
        {
            var value = multiplexer.Bits.Read(data);
            if (value < (ulong)byValue.Length)
            {
                byValue[value]?.Take(data, time, keeper);
            }
        }

        if (others.Length > 0)
        {
            Search(data, time, keeper);
        }
    }

    private void Search(ReadOnlySpan<byte> data, long time, ReadingKeeper keeper)
    {
        foreach (var page in others)
        {
            var holds = true;
            foreach (var selection in page.Selections)
            {
                holds = holds && selection.Holds(data);
            }

            if (holds)
            {
                page.Take(data, time, keeper);
            }
        }
    }

    private static int ValueOf(FramePage page) => (int)page.Selections[0].Ranges[0].First;
}
