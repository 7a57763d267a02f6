using TestBench.Core.Roles;
using TestBench.Simulation.State;

namespace TestBench.Simulation.Equipment;

internal sealed class SimulatedSwitch(string name, Panel panel) : SimulatedInstrument(name, panel), ISwitch
{
    public bool IsClosed { get; private set; }

    public void Set(bool closed)
    {
        IsClosed = closed;
        Panel.Changed();
    }

    public bool Read()
    {
        Reply();
        return IsClosed;
    }

    public override void Exchange(StateArchive archive)
    {
        base.Exchange(archive);
        IsClosed = archive.Value(IsClosed);
    }
}
