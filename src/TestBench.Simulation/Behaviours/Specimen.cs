using TestBench.Core.Packs;
using TestBench.Simulation.Cells;

namespace TestBench.Simulation.Behaviours;

/// <summary>All that the simulator is built from: what the maker declares, and how this specimen behaves.</summary>
internal sealed record Specimen(Pack Pack, Behaviour Behaviour, CellModel Cell, Levels Levels)
{
    public double ShortCircuitTime => Pack.Limits.ShortCircuitTime ?? 0.1;
}
