namespace TestBench.Simulation.Wire;

/// <summary>What listens, as the rig file and the printed lines call it.</summary>
internal static class InstrumentNames
{
    public const string Charger = "charger";
    public const string Load = "load";
    public const string Meter = "meter";
    public const string Relays = "relays";
    public const string Chamber = "chamber";
    public const string Shaker = "shaker";
    public const string Scope = "scope";
    public const string Bms = "bms";
    public const string Operator = "operator";
}
