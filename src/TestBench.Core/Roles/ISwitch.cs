namespace TestBench.Core.Roles;

/// <summary>A contactor, the shorting switch, or the BMS's auxiliary supply.</summary>
public interface ISwitch : IInstrument
{
    void Set(bool closed);

    /// <summary>Whether it is closed, read back from the hardware.</summary>
    bool Read();
}

public interface IEmergencyStop : IInstrument
{
    bool IsPressed();
}

/// <summary>Holds a dead-man contactor in for as long as it is beaten.</summary>
public interface IHeartbeat : IInstrument
{
    /// <summary>Called a few times a second, and only while the scan loop is healthy.</summary>
    void Beat();
}

/// <summary>Also implemented by a charger or load that switches off when it hears nothing.</summary>
public interface IWatchdog
{
    /// <summary>From now on every call to the instrument feeds the watchdog.</summary>
    void Arm(TimeSpan timeout);

    void Disarm();
}
