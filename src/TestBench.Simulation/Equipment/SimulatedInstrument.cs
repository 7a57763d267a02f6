using TestBench.Core.Roles;
using TestBench.Simulation.State;

namespace TestBench.Simulation.Equipment;

/// <summary>An instrument with a name, whose readings can be made to time out.</summary>
internal abstract class SimulatedInstrument : IInstrument
{
    private readonly long betweenLateReplies;
    private long lateAt;
    private int lateLeft;

    protected SimulatedInstrument(string name, Panel panel)
    {
        (Name, Panel, Timeline, lateLeft) = (name, panel, panel.Timeline, panel.LateReplies);
        betweenLateReplies = Timeline.Ticks(30 + 570 * new SeededRandom(panel.Seed, name).Next());
        lateAt = betweenLateReplies;
    }

    public string Name { get; }

    protected Panel Panel { get; }

    protected Timeline Timeline { get; }

    public virtual void Exchange(StateArchive archive) => (lateAt, lateLeft) = archive.Value((lateAt, lateLeft));

    protected void Reply()
    {
        if (lateLeft > 0 && Timeline.Now >= lateAt)
        {
            TimeOut();
        }
    }

    private void TimeOut()
    {
        (lateLeft, lateAt) = (lateLeft - 1, Timeline.Now + betweenLateReplies);
        throw new InstrumentException($"{Name} did not answer in time");
    }
}
