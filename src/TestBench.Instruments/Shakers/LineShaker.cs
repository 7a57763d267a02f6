using TestBench.Core;
using TestBench.Core.Roles;
using TestBench.Instruments.Modbus;
using TestBench.Instruments.People;
using TestBench.Instruments.Rigs.Sections;

namespace TestBench.Instruments.Shakers;

/// <summary>
/// Any controller with start, abort and running lines. Lines cannot choose a profile or count shocks, so a person
/// loads the one and reads off the other; the start line goes on at the first reading after they confirm.
/// </summary>
internal sealed class LineShaker(ModbusUnit board, ShakerLines lines, Attendant person) : IShaker
{
    /// <summary>Controllers check their loop at a low level before they say that they run.</summary>
    private static readonly TimeSpan LongestStart = TimeSpan.FromMinutes(5);

    private ShakerProgram? program;
    private Phase phase;
    private TimeSpan startedAt;
    private string? fault;

    private enum Phase
    {
        Idle,
        Loading,
        Starting,
        Running,
        Counting,
        Failed,
    }

    public string Name => board.Name;

    public void Start(ShakerProgram program)
    {
        Stop();
        var what = program.Describe();
        person.Tell(new LocalText(
            $"On the shaker's controller, load {what.En}. Stand clear: it starts when you confirm.",
            $"Pada pengendali meja getar, muat {what.Id}. Menjauhlah: meja bergetar begitu Anda mengonfirmasi."));
        (this.program, phase) = (program, Phase.Loading);
    }

    public void Stop()
    {
        person.Withdraw();
        (program, phase, fault) = (null, Phase.Idle, null);
        Halt();
    }

    public ShakerReading Read()
    {
        var isRunning = board.ReadInput(lines.RunningInput);
        Advance(isRunning);
        var state = phase switch
        {
            Phase.Idle or Phase.Running => isRunning ? OutputState.On : OutputState.Off,
            Phase.Counting => person.IsWaiting ? OutputState.On : OutputState.Finished,
            Phase.Failed => OutputState.Tripped,
            _ => OutputState.Pending,
        };
        return new ShakerReading(
            state, double.NaN, double.NaN, phase == Phase.Counting ? person.Number : double.NaN, fault);
    }

    private void Advance(bool isRunning)
    {
        var now = board.Peer.Clock.Now;
        switch (phase)
        {
            case Phase.Loading when person.HasConfirmed:
                if (lines.AbortCoil is { } abort)
                {
                    board.SetCoil(abort, false);
                }

                board.SetCoil(lines.StartCoil, true);
                (phase, startedAt) = (Phase.Starting, now);
                break;
            case Phase.Starting when isRunning:
                phase = Phase.Running;
                break;
            case Phase.Starting when now - startedAt > LongestStart:
                Fail("the controller did not start");
                break;
            case Phase.Running when lines.AbortedInput is { } aborted && board.ReadInput(aborted):
                Fail("the controller aborted");
                break;
            case Phase.Running when !isRunning && program is ShockProgram shocks:
                Halt();
                person.AskForPulses(shocks);
                phase = Phase.Counting;
                break;
            case Phase.Running when !isRunning:
                Fail("the controller stopped by itself");
                break;
        }
    }

    private void Fail(string why)
    {
        (phase, fault) = (Phase.Failed, why);
        Halt();
    }

    private void Halt()
    {
        try
        {
            board.InsistOnCoil(lines.StartCoil, false);
        }
        finally
        {
            if (lines.AbortCoil is { } abort)
            {
                board.InsistOnCoil(abort, true);
            }
        }
    }
}
