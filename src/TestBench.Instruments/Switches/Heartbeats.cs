using TestBench.Core.Roles;
using TestBench.Instruments.Modbus;

namespace TestBench.Instruments.Switches;

/// <summary>Changes a coil at every beat, for a watchdog relay that drops out when the changes stop.</summary>
internal sealed class TogglingHeartbeat(ModbusUnit board, int coil) : IHeartbeat
{
    private bool? level;

    public string Name => board.Name;

    public void Beat()
    {
        // The first beat must be a change too, whatever an earlier run or a failed write left behind.
        var next = !(level ?? board.ReadCoil(coil));
        level = null;
        board.WriteCoil(coil, next);
        level = next;
    }
}

/// <summary>Renews a Waveshare board's timed pulse, so that the board itself opens the relay.</summary>
internal sealed class PulsedHeartbeat(ModbusUnit board, int coil, double seconds) : IHeartbeat
{
    private const int TimedRelays = 0x0200;
    private const int LongestPulse = 0x7FFF;

    public string Name => board.Name;

    public void Beat() =>
        board.WriteCoilValue(TimedRelays + coil, Math.Min((int)Math.Round(seconds * 10), LongestPulse));
}
