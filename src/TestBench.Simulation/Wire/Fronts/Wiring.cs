namespace TestBench.Simulation.Wire.Fronts;

/// <summary>Where the simulated bench's leads are plugged in. The rig file says the same to the drivers.</summary>
internal static class Wiring
{
    public const int VoltageChannel = 101;
    public const int CurrentChannel = 102;
    public const int PackProbeChannel = 103;
    public const int AirProbeChannel = 104;
    public const int HumidityChannel = 105;
    public const double DividerRatio = 10;
    public const double MeterShuntOhms = 0.001;

    /// <summary>The transmitter gives 0 to 10 V.</summary>
    public const double HumidityPerVolt = 0.1;

    public const int ScopeCurrentChannel = 1;
    public const int ScopeVoltageChannel = 2;
    public const double ScopeShuntOhms = 0.0001;
    public const double ScopeProbeRatio = 100;

    public const int ChamberRunOutput = 1;
    public const int ChamberHumidityOutput = 2;

    // Each of these four relays has an auxiliary contact on the input of the same number.
    public const int ChargerContactorCoil = 0;
    public const int LoadContactorCoil = 1;
    public const int ShortSwitchCoil = 2;
    public const int AuxiliarySupplyCoil = 3;
    public const int HeartbeatCoil = 4;
    public const int EmergencyStopInput = 7;

    public const string CanChannel = "can0";
}
