using TestBench.Core.Roles;
using TestBench.Simulation.State;

namespace TestBench.Simulation.Equipment;

/// <summary>
/// An input only: it cuts nothing by itself, so that a rehearsal shows what the engine does about it.
/// </summary>
internal sealed class SimulatedEmergencyStop(Panel panel) : SimulatedInstrument("emergency stop", panel), IEmergencyStop
{
    public bool IsDown { get; set; }

    public bool IsPressed()
    {
        Reply();
        return IsDown;
    }

    public override void Exchange(StateArchive archive)
    {
        base.Exchange(archive);
        IsDown = archive.Value(IsDown);
    }
}
