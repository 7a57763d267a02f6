using TestBench.Instruments.Dialects;

namespace TestBench.Instruments.Rigs;

internal enum DriverKind
{
    Dialect,
    Person,
    ModbusTcp,
    ModbusRtu,
    WatlowF4T,
    WatlowF4TTcp,
    WatlowF4TRtu,
    WatlowF4,
    Espec,
    WeissSimServ,
    VibrationView,
    KeysightScope,
    RigolScope,
}

[Flags]
internal enum Abilities
{
    None = 0,
    Charge = 1,
    Discharge = 2,
    Measure = 4,
    Climate = 8,
    Shake = 16,
    Capture = 32,
    Switch = 64,
}

/// <summary>What a rig file's <c>driver</c> key names: what it can do, and its usual connection.</summary>
internal sealed record Driver(string Name, DriverKind Kind, Abilities Abilities)
{
    public static IReadOnlyList<Driver> BuiltIn { get; } =
    [
        new("person", DriverKind.Person, Abilities.Charge | Abilities.Discharge | Abilities.Climate | Abilities.Shake),
        new("modbus-tcp", DriverKind.ModbusTcp, Abilities.Switch | Abilities.Shake) { Port = 502, Timeout = 1 },
        new("modbus-rtu", DriverKind.ModbusRtu, Abilities.Switch | Abilities.Shake) { Timeout = 1, Pause = 0.005 },
        new("watlow-f4t", DriverKind.WatlowF4T, Abilities.Climate) { Port = 5025, Pause = 0.1, EventOutputs = 7 },
        new("watlow-f4t-tcp", DriverKind.WatlowF4TTcp, Abilities.Climate) { Port = 502, EventOutputs = 8 },
        new("watlow-f4t-rtu", DriverKind.WatlowF4TRtu, Abilities.Climate)
        {
            Baud = 38400, Pause = 0.005, EventOutputs = 8,
        },
        new("watlow-f4", DriverKind.WatlowF4, Abilities.Climate) { Pause = 0.01, EventOutputs = 8 },
        new("espec", DriverKind.Espec, Abilities.Climate) { Port = 10001, Baud = 19200, Pause = 0.3 },
        new("weiss-simserv", DriverKind.WeissSimServ, Abilities.Climate) { Port = 2049, EventOutputs = 99 },
        new("vibrationview", DriverKind.VibrationView, Abilities.Shake) { Port = 5000, Timeout = 10 },
        new("keysight-scope", DriverKind.KeysightScope, Abilities.Capture) { Port = 5025, Timeout = 10 },
        new("rigol-scope", DriverKind.RigolScope, Abilities.Capture) { Port = 5555, Timeout = 10 },
    ];

    public Dialect? Dialect { get; private init; }

    public int? Port { get; private init; }

    public int Baud { get; private init; } = 9600;

    public double Timeout { get; private init; } = 2;

    public double Pause { get; private init; }

    /// <summary>The highest of the outputs to which a chamber's builder wires its functions.</summary>
    public int EventOutputs { get; private init; }

    /// <summary>What a report calls an instrument that gives no identity and that its rig does not describe.</summary>
    public string? Title => Kind switch
    {
        DriverKind.Dialect => Dialect?.Title,
        DriverKind.Person => null,
        DriverKind.ModbusTcp or DriverKind.ModbusRtu => "Modbus relay board",
        DriverKind.WatlowF4 => "Watlow F4",
        DriverKind.VibrationView => "VibrationVIEW controller",
        _ => Name,
    };

    public bool IsRtu => Kind is DriverKind.ModbusRtu or DriverKind.WatlowF4TRtu or DriverKind.WatlowF4;

    public bool IsModbus => IsRtu || Kind is DriverKind.ModbusTcp or DriverKind.WatlowF4TTcp;

    public bool NeedsNetwork => Kind is DriverKind.ModbusTcp or DriverKind.WatlowF4TTcp or DriverKind.VibrationView;

    public static Driver Of(string name, Dialect dialect)
    {
        var abilities = (dialect.Charger is null ? Abilities.None : Abilities.Charge)
            | (dialect.Load is null ? Abilities.None : Abilities.Discharge)
            | (dialect.Meter is null ? Abilities.None : Abilities.Measure);
        return new Driver(name, DriverKind.Dialect, abilities)
        {
            Dialect = dialect,
            Port = dialect.Port,
            Baud = dialect.Baud,
            Timeout = dialect.Timeout,
            Pause = dialect.Pause,
        };
    }
}
