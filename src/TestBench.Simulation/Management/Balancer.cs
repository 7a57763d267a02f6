using TestBench.Simulation.Behaviours;
using TestBench.Simulation.Cells;

namespace TestBench.Simulation.Management;

/// <summary>
/// Bleeds the high cells of a pack that is not discharging, or moves charge from the highest to the lowest.
/// </summary>
internal sealed class Balancer(Specimen specimen, CellString cells)
{
    /// <summary>Near empty the curve is steep, and voltage tells more of capacity than of balance.</summary>
    private const double LowestSocToBleed = 0.3;

    private readonly BalancingBehaviour behaviour = specimen.Behaviour.Balancing;
    private readonly double bleed = specimen.Behaviour.Balancing.BleedCurrent ?? specimen.Pack.OneC / 200;
    private readonly double? conductance = specimen.Behaviour.Balancing.Active?.Conductance();

    public bool[] IsBalancing { get; } = new bool[cells.Count];

    public void Step(double seconds, bool isPowered)
    {
        Array.Clear(IsBalancing);
        var spread = cells.Highest - cells.Lowest;
        if (!isPowered || !behaviour.Enabled || spread <= behaviour.Above)
        {
            return;
        }

        var voltages = cells.Voltages;
        if (conductance is { } perVolt)
        {
            var charge = Math.Min(perVolt * spread, specimen.Pack.OneC) * seconds;
            Move(voltages.IndexOf(cells.Highest), -charge);
            Move(voltages.IndexOf(cells.Lowest), charge);
        }
        else if (cells.Current >= 0 && cells.Soc > LowestSocToBleed)
        {
            for (var i = 0; i < voltages.Length; i++)
            {
                if (voltages[i] - cells.Lowest > behaviour.Above)
                {
                    Move(i, -bleed * seconds);
                }
            }
        }
    }

    private void Move(int cell, double charge)
    {
        IsBalancing[cell] = true;
        cells.Balance(cell, charge);
    }
}
