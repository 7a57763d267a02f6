using TestBench.Simulation.State;

namespace TestBench.Simulation.Cells;

/// <summary>
/// The cells' temperature, as what they have soaked up from the air plus what they heated themselves.
/// </summary>
internal sealed class ThermalMass(CellModel cell, double start)
{
    /// <summary>A cell at the edge of the pack keeps this much less of its own heat than one in the middle.</summary>
    private const double EdgeLoss = 0.08;

    private Relaxation relaxation = new(cell.HeatCapacity / cell.Cooling, 1e-4);
    private double soaked = start;
    private double rise;

    /// <summary>Of the hottest cell.</summary>
    public double Temperature => soaked + rise;

    /// <summary>How many times better than in still air the pack is cooled.</summary>
    public double Airflow { get; set; } = 1;

    /// <param name="position">0 in the middle of the pack, 1 at its edge.</param>
    public double At(double position) => soaked + rise * (1 - EdgeLoss * position);

    /// <param name="heat">Watts in one cell of the cell file.</param>
    /// <returns>Whether the temperature moved.</returns>
    public bool Step(double ambient, double heat, double seconds)
    {
        if (soaked == ambient && rise == 0 && heat == 0)
        {
            return false;
        }

        soaked = relaxation.Toward(soaked, ambient, seconds * Airflow);
        rise = relaxation.Toward(rise, heat / (cell.Cooling * Airflow), seconds * Airflow);
        return true;
    }

    public void Set(double temperature) => (soaked, rise) = (temperature, 0);

    public void Exchange(StateArchive archive) => (soaked, rise, Airflow) = archive.Value((soaked, rise, Airflow));
}
