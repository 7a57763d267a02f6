namespace TestBench.Reports.Pages;

/// <summary>Deals slices onto pages.</summary>
internal sealed class Paginator
{
    private readonly List<List<(Slice Slice, double Top)>> pages = [[]];
    private double top = Sheet.Top;

    public static List<List<(Slice Slice, double Top)>> Paginate(IEnumerable<Slice> slices)
    {
        var paginator = new Paginator();
        var together = new List<Slice>();
        foreach (var slice in slices)
        {
            together.Add(slice);
            if (!slice.KeepsWithNext)
            {
                paginator.Place(together);
                together.Clear();
            }
        }

        paginator.Place(together);
        return paginator.pages;
    }

    private void Place(List<Slice> together)
    {
        var height = together.Sum(slice => slice.Height);
        var wantsFreshPage = top + height > Sheet.Bottom && height <= Sheet.Bottom - Sheet.Top;
        foreach (var slice in together)
        {
            if (slice.Draw is null)
            {
                top += slice.Height;
                continue;
            }

            var startsPage = wantsFreshPage || slice.Heading?.Level == 1 || top + slice.Height > Sheet.Bottom;
            if (startsPage && pages[^1].Count > 0)
            {
                pages.Add([]);
                top = Sheet.Top;
                slice.Repeats.ToList().ForEach(Put);
            }

            wantsFreshPage = false;
            Put(slice);
        }
    }

    private void Put(Slice slice)
    {
        pages[^1].Add((slice, top));
        top += slice.Height;
    }
}
