namespace TestBench.Core.Packs;

/// <summary>
/// The voltages between which any maker's limits for a cell lie. They are wide: their job is to catch a slip of the
/// finger, or the figures of another chemistry, before the bench's own limits are derived from them.
/// </summary>
/// <param name="HighestCharge">For a normal charge, which may be less than a protection's limit.</param>
internal readonly record struct CellRange(double Lowest, double HighestCharge, double Highest)
{
    public static CellRange Of(Chemistry chemistry) => chemistry switch
    {
        Chemistry.Nmc => new(2.0, 4.5, 4.5),
        Chemistry.Lfp => new(1.8, 3.9, 4.0),
        _ => new(1.3, 2.8, 2.8),
    };
}
