using TestBench.Core.Quantities;
using TestBench.Simulation.Behaviours;

namespace TestBench.Simulation.Cells;

/// <summary>How a cell file is scaled to a pack.</summary>
/// <param name="Parallel">How many such cells make one of the pack's; seldom a whole number.</param>
/// <param name="Empty">Where on the curve the pack's normal discharge ends.</param>
/// <param name="Full">Where its normal charge ends.</param>
internal readonly record struct CellSizing(double Parallel, double Empty, double Full)
{
    private const double NarrowestWindow = 0.02;

    /// <summary>Sizes the cells so that the pack delivers its capacity under its own cycling recipe.</summary>
    public static CellSizing For(Specimen specimen, OcvCurve curve)
    {
        var (pack, cell) = (specimen.Pack, specimen.Cell);
        var written = specimen.Levels.Read(specimen.Behaviour.Cells.Capacity, QuantityKind.Charge);
        var capacity = Math.Max((written ?? Level.Of(1.01)).From(pack.Capacity), pack.Capacity / 100);
        var discharge = pack.Cycling.DischargeCurrent ?? Math.Min(pack.OneC, pack.Limits.MaxDischargeCurrent);
        var sizing = new CellSizing(capacity / cell.Capacity, 0, 1);

        // The current in each cell depends on the size, and the size on how far that current gets.
        for (var round = 0; round < 8; round++)
        {
            var full = SocWhere(pack.Cycling.ChargeVoltage, pack.Cycling.EndCurrent / sizing.Parallel);
            var empty = Math.Min(
                SocWhere(pack.Cycling.EmptyVoltage, -discharge / sizing.Parallel), full - NarrowestWindow);
            sizing = new CellSizing(capacity / (cell.Capacity * (full - empty)), empty, full);
        }

        return sizing;

        double SocWhere(double packVoltage, double current) =>
            curve.SocAt(packVoltage / pack.CellsInSeries - current * (cell.Resistance + cell.PolarisationResistance))
            - cell.SurfaceLead(current);
    }

    public double Window => Full - Empty;
}
