namespace TestBench.Instruments.Rigs;

/// <summary>The roles that a rig fills, named as in <see cref="Core.Roles.Bench"/>.</summary>
[Flags]
public enum RigRoles
{
    None = 0,
    Charger = 1 << 0,
    Load = 1 << 1,
    ChargerContactor = 1 << 2,
    LoadContactor = 1 << 3,
    ShortSwitch = 1 << 4,
    AuxiliarySupply = 1 << 5,
    Chamber = 1 << 6,
    Shaker = 1 << 7,
    Capture = 1 << 8,
    Meter = 1 << 9,
    EmergencyStop = 1 << 10,
    Heartbeat = 1 << 11,
    Bms = 1 << 12,
}
