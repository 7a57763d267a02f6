namespace TestBench.Core.Roles;

/// <summary>An open bench: the instruments by role. A role that the rig does not fill is null.</summary>
public sealed record Bench
{
    public IPowerInstrument? Charger { get; init; }

    public IPowerInstrument? Load { get; init; }

    /// <summary>Closed by the engine before the charger starts, and opened as it stops.</summary>
    public ISwitch? ChargerContactor { get; init; }

    public ISwitch? LoadContactor { get; init; }

    public ISwitch? ShortSwitch { get; init; }

    public ISwitch? AuxiliarySupply { get; init; }

    public IChamber? Chamber { get; init; }

    public IShaker? Shaker { get; init; }

    public ICapture? Capture { get; init; }

    /// <summary>Where no meter gives a quantity, the charger's, load's or chamber's own reading is used.</summary>
    public IReadOnlyList<IMeter> Meters { get; init; } = [];

    public IEmergencyStop? EmergencyStop { get; init; }

    public IHeartbeat? Heartbeat { get; init; }

    public IBmsLink? Bms { get; init; }
}
