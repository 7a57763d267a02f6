using TestBench.Core.Diagnostics;
using TestBench.Core.Roles;
using TestBench.Instruments.Chambers;
using TestBench.Instruments.Meters;
using TestBench.Instruments.Modbus;
using TestBench.Instruments.People;
using TestBench.Instruments.Rigs.Sections;
using TestBench.Instruments.Scopes;
using TestBench.Instruments.Shakers;
using TestBench.Instruments.Supplies;
using TestBench.Instruments.Switches;

namespace TestBench.Instruments.Rigs;

/// <summary>
/// Puts a driver in each role of a checked rig, and adds its questions to the roll call. Sends nothing.
/// </summary>
internal sealed class BenchBuilder(
    RigDefinition definition, RigConnections connections, RollCall rollCall, IOperator person)
{
    private readonly RigFile rig = definition.File;
    private readonly RigInstruments instruments = definition.Instruments;

    public Bench Build() => new()
    {
        Charger = rig.Charger is { } charger ? Power(charger, definition.Facts.Ratings.Charger, isLoad: false) : null,
        Load = rig.Load is { } load ? Power(load, definition.Facts.Ratings.Load, isLoad: true) : null,
        ChargerContactor = Switch(rig.Charger?.Contactor),
        LoadContactor = Switch(rig.Load?.Contactor),
        ShortSwitch = Switch(rig.ShortSwitch),
        AuxiliarySupply = rig.AuxiliarySupply is { } supply ? AuxiliarySupply(supply) : null,
        Chamber = rig.Chamber is { } chamber ? Chamber(chamber) : null,
        Shaker = rig.Shaker is { } shaker ? Shaker(shaker) : null,
        Capture = rig.Capture is { } capture ? Scope(capture) : null,
        Meters = [.. (rig.Meter?.Inputs() ?? []).GroupBy(input => instruments[input.Input]).Select(Meter)],
        EmergencyStop = rig.EmergencyStop is { } stop
            ? new EmergencyStopInput(Board(stop, [], [stop.Input]), stop.Input, stop.NormallyOpen)
            : null,
        Heartbeat = rig.Heartbeat is { } heartbeat ? Heartbeat(heartbeat) : null,
    };

    /// <summary>For what loading the rig has proved to be there.</summary>
    private static T Checked<T>(T? value)
        where T : class => value ?? throw new InvalidOperationException($"A checked rig lacks its {typeof(T).Name}.");

    private IPowerInstrument Power(RoleSection role, PowerRating? rating, bool isLoad)
    {
        var instrument = instruments[role];
        if (instrument.IsOperatedByPerson)
        {
            return new PersonPower(instrument.Name, instrument.Description, isLoad, new Attendant(person));
        }

        var (session, stage) = (connections.Session(instrument), connections.Stage(instrument));
        var dialect = session.Dialect;
        var side = new PowerSide(
            Checked(isLoad ? dialect.Load : dialect.Charger), Checked(rating), isLoad, dialect.Decimals);
        rollCall.Identify(instrument, session.Text.Identify);
        return dialect.Watchdog is null ? new PowerInstrument(stage, side) : new WatchedPowerInstrument(stage, side);
    }

    private ISwitch AuxiliarySupply(AuxiliarySupplySection supply)
    {
        if (supply.Coil is { } coil)
        {
            return new CoilSwitch(Board(supply, [coil], [supply.Input]), coil, supply.Input);
        }

        // The rig states no rating for it, so its over-voltage trip goes a little above the setting.
        const double Headroom = 1.15;
        var setting = new PowerCommand(supply.Current ?? 0, supply.Voltage ?? 0)
        {
            TripVoltage = supply.Voltage * Headroom,
        };
        var rating = new PowerRating(setting.Voltage * Headroom, setting.Current, setting.Voltage * setting.Current);
        return new SupplySwitch(Power(supply, rating, isLoad: false), setting);
    }

    private CoilSwitch? Switch(SwitchSection? relay) =>
        relay is null ? null : new CoilSwitch(Board(relay, [relay.Coil], [relay.Input]), relay.Coil, relay.Input);

    private IHeartbeat Heartbeat(HeartbeatSection heartbeat)
    {
        var board = Board(heartbeat, [heartbeat.Coil], []);
        return heartbeat.TimedPulse
            ? new PulsedHeartbeat(board, heartbeat.Coil, rig.WatchdogTimeout)
            : new TogglingHeartbeat(board, heartbeat.Coil);
    }

    /// <summary>A board has no identity, so each coil and input is read to prove that it exists.</summary>
    private ModbusUnit Board(RoleSection role, int?[] coils, int?[] inputs)
    {
        var board = connections.Modbus(instruments[role]);
        rollCall.Check(instruments[role], () =>
        {
            coils.OfType<int>().ToList().ForEach(coil => board.ReadCoil(coil));
            inputs.OfType<int>().ToList().ForEach(input => board.ReadInput(input));
        });
        return board;
    }

    private IMeter Meter(IGrouping<RigInstrument, (MeterChannels Quantity, MeterInput Input)> inputs)
    {
        var session = connections.Session(inputs.Key);
        var meter = new DialectMeter(session, Checked(session.Dialect.Meter), inputs);
        rollCall.Identify(inputs.Key, session.Text.Identify);
        rollCall.Check(inputs.Key, meter.Prepare);
        return meter;
    }

    private IChamber Chamber(ChamberSection chamber)
    {
        var instrument = instruments[chamber];
        if (instrument.IsOperatedByPerson)
        {
            return new PersonChamber(instrument.Name, instrument.Description, new Attendant(person));
        }

        var (identity, unit) = (instrument.Section.Identity, instrument.Section.Unit);
        IChamberController controller = instrument.Driver.Kind switch
        {
            DriverKind.WatlowF4T => new WatlowF4TScpi(connections.To(instrument), chamber, identity),
            DriverKind.WatlowF4 => new WatlowF4(connections.Modbus(instrument), chamber),
            DriverKind.Espec => new Espec(connections.To(instrument), unit, identity),
            DriverKind.WeissSimServ => new WeissSimServ(connections.To(instrument), chamber, unit ?? 1, identity),
            _ => new WatlowF4TModbus(connections.Modbus(instrument), chamber, instrument.Driver.IsRtu, identity),
        };
        rollCall.Identify(instrument, controller.Identify);
        return new Chamber(connections.PeerOf(instrument), controller, chamber);
    }

    private IShaker Shaker(ShakerSection shaker)
    {
        var instrument = instruments[shaker];
        if (instrument.IsOperatedByPerson)
        {
            return new PersonShaker(instrument.Name, instrument.Description, new Attendant(person));
        }

        if (shaker.Lines is { } lines)
        {
            var board = Board(shaker, [lines.StartCoil, lines.AbortCoil], [lines.RunningInput, lines.AbortedInput]);
            return new LineShaker(board, lines, new Attendant(person));
        }

        var client = connections.Rest(instrument, Key(instrument.Section));
        var controller = new VibrationView(client, shaker.Profiles);
        rollCall.Check(instrument, controller.CheckReady);
        return controller;
    }

    private static string? Key(InstrumentSection section)
    {
        if (section.KeyVariable?.Trim() is not { } variable)
        {
            return null;
        }

        var key = Environment.GetEnvironmentVariable(variable)?.Trim();
        return key is { Length: > 0 } && key.All(letter => letter is > ' ' and <= '~') ? key : throw new InputException(
            section.PlaceOf(nameof(section.KeyVariable)),
            $"the environment variable '{variable}' holds no key",
            "set it to the key of VibrationVIEW's REST server");
    }

    private SingleShotScope Scope(CaptureSection capture)
    {
        var instrument = instruments[capture];
        SingleShotScope scope = instrument.Driver.Kind == DriverKind.RigolScope
            ? new RigolScope(connections.To(instrument), capture, instrument.Section.Identity)
            : new KeysightScope(connections.To(instrument), capture, instrument.Section.Identity);
        rollCall.Identify(instrument, scope.Identify);
        return scope;
    }
}
