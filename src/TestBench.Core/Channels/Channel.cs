namespace TestBench.Core.Channels;

/// <summary>
/// The columns that every record has, in the order of a row. NaN is "not known"; yes and no are 1 and 0.
/// </summary>
public enum Channel
{
    /// <summary>The pack's voltage: the terminal voltage while the pack is connected, else not known.</summary>
    Voltage,
    TerminalVoltage,
    Current,
    Temperature,
    Ambient,
    Humidity,

    /// <summary>The bench's own count from a full pack.</summary>
    Soc,

    /// <summary>A <see cref="Channels.Flow"/>.</summary>
    Flow,
    SetCurrent,
    SetVoltage,
    SetPower,

    /// <summary>Not known while the test runs at room temperature.</summary>
    SetTemperature,
    SetHumidity,
    SourceOn,
    SourceVoltage,
    ShortClosed,
    AuxiliaryOn,
    ShakerRunning,
    ShakerLevel,
    ShakerFrequency,
    ShakerPulses,
    BmsLinkOk,
    BmsAge,
    BmsVoltage,
    BmsCurrent,
    BmsSoc,
    BmsClosed,

    /// <summary>The bits of <see cref="Roles.BmsAlarms"/>.</summary>
    BmsAlarms,
    BmsMaxCell,
    BmsMinCell,
    BmsMeanCell,
    BmsSpread,
    BmsMaxTemperature,
    BmsMinTemperature,
    BmsBalancingCells,
}
