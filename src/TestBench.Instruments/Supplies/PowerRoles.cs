using TestBench.Core.Roles;

namespace TestBench.Instruments.Supplies;

internal class PowerInstrument(PowerStage stage, PowerSide side) : IPowerInstrument
{
    public string Name => Stage.Name;

    protected PowerStage Stage { get; } = stage;

    public void Start(PowerCommand command) => Stage.Start(side, command);

    public void Stop() => Stage.Stop(side);

    public PowerReading Read() => Stage.Read(side);
}

/// <summary>A type of its own, so that an instrument with no watchdog does not claim one.</summary>
internal sealed class WatchedPowerInstrument(PowerStage stage, PowerSide side) : PowerInstrument(stage, side), IWatchdog
{
    public void Arm(TimeSpan timeout) => Stage.SetWatchdog(timeout);

    public void Disarm() => Stage.SetWatchdog(null);
}

/// <summary>A programmable supply at a fixed setting, as the BMS's auxiliary supply.</summary>
internal sealed class SupplySwitch(IPowerInstrument supply, PowerCommand setting) : ISwitch
{
    public string Name => supply.Name;

    public void Set(bool closed)
    {
        if (closed)
        {
            supply.Start(setting);
        }
        else
        {
            supply.Stop();
        }
    }

    public bool Read() => supply.Read().State == OutputState.On;
}
