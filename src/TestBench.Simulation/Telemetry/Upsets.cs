using TestBench.Simulation.Behaviours;
using TestBench.Simulation.Equipment;
using TestBench.Simulation.Management;
using TestBench.Simulation.State;

namespace TestBench.Simulation.Telemetry;

/// <summary>Keeps track of which upsets of the BMS's messages are in force.</summary>
internal sealed class Upsets(
    IReadOnlyList<UpsetBehaviour> behaviours,
    SimulatedPack pack,
    SimulatedChamber chamber,
    SimulatedShaker shaker,
    Timeline timeline)
{
    private readonly (long Since, bool IsActive)[] states = [.. behaviours.Select(_ => (Timeline.Never, false))];
    private int effects;

    public bool Have(UpsetEffect effect) => (effects >> (int)effect & 1) == 1;

    /// <returns>Whether one began or ended.</returns>
    public bool Step()
    {
        var changed = false;
        effects = 0;
        for (var i = 0; i < states.Length; i++)
        {
            var (upset, (since, wasActive)) = (behaviours[i], states[i]);
            since = Holds(upset) ? Math.Min(since, timeline.Now) : Timeline.Never;
            var running = since == Timeline.Never ? -1 : Timeline.Seconds(timeline.Now - since) - upset.After;
            var isActive = (wasActive && upset.Permanent) || (running >= 0 && !(running >= upset.Lasts));
            states[i] = (since, isActive);
            effects |= isActive ? 1 << (int)upset.Effect : 0;
            changed |= isActive != wasActive;
        }

        return changed;
    }

    public void ZeroBrokenCells(double[] cells)
    {
        for (var i = 0; i < states.Length && cells.Length > 0; i++)
        {
            if (states[i].IsActive && behaviours[i].Effect == UpsetEffect.CellReadsZero)
            {
                cells[Math.Min(behaviours[i].Cell, cells.Length) - 1] = 0;
            }
        }
    }

    public void Exchange(StateArchive archive)
    {
        if (archive.Value(states.Length) != states.Length)
        {
            throw new InvalidDataException("The snapshot was taken with other faults.");
        }

        archive.Values(states.AsSpan());
    }

    private bool Holds(UpsetBehaviour upset) =>
        pack.IsPowered
        && !(pack.Cells.Thermal.Temperature >= upset.ColderThan)
        && !(pack.Cells.Thermal.Temperature <= upset.HotterThan)
        && !(chamber.Humidity <= upset.DamperThan)
        && upset.Motion switch
        {
            Motion.Vibration => shaker.IsVibrating,
            Motion.Impact => pack.HasHadImpact,
            _ => true,
        };
}
