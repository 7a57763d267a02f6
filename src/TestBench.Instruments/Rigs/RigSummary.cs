using TestBench.Core.Roles;
using TestBench.Instruments.Rigs.Sections;

namespace TestBench.Instruments.Rigs;

/// <summary>Works out what the engine and the report need to know from a rig file alone.</summary>
internal sealed class RigSummary(RigFile rig, RigInstruments instruments)
{
    public MeterChannels Measures =>
        (rig.Meter?.Inputs() ?? []).Aggregate(MeterChannels.None, (all, input) => all | input.Quantity);

    public RigRoles Roles =>
        If(rig.Charger, RigRoles.Charger)
        | If(rig.Load, RigRoles.Load)
        | If(rig.Charger?.Contactor, RigRoles.ChargerContactor)
        | If(rig.Load?.Contactor, RigRoles.LoadContactor)
        | If(rig.ShortSwitch, RigRoles.ShortSwitch)
        | If(rig.AuxiliarySupply, RigRoles.AuxiliarySupply)
        | If(rig.Chamber, RigRoles.Chamber)
        | If(rig.Shaker, RigRoles.Shaker)
        | If(rig.Capture, RigRoles.Capture)
        | If(Measures == MeterChannels.None ? null : rig.Meter, RigRoles.Meter)
        | If(rig.EmergencyStop, RigRoles.EmergencyStop)
        | If(rig.Heartbeat, RigRoles.Heartbeat)
        | If(rig.Bms, RigRoles.Bms);

    public RigFacts Facts(string name) => new(name)
    {
        IsSimulated = rig.Simulated,
        SensesAtPack = rig.SensesAtPack,
        ProbeAtSensor = rig.ProbeAtSensor,
        ControlsHumidity = rig.Chamber?.ControlsHumidity ?? false,
        WatchdogTimeout = rig.WatchdogTimeout,
        StaleAfter = rig.StaleAfter,
        SafeTemperature = rig.SafeTemperature,
        Limits = rig.Limits,
        Uncertainty = rig.Uncertainty,
        Ratings = new RigRatings
        {
            Charger = rig.Charger is { } charger ? Rating(charger, isLoad: false) : null,
            Load = rig.Load is { } load ? Rating(load, isLoad: true) : null,
            ChamberMinTemperature = rig.Chamber?.MinTemperature,
            ChamberMaxTemperature = rig.Chamber?.MaxTemperature,
            ShakerMaxAcceleration = rig.Shaker?.MaxAcceleration,
            MeterMaxVoltage = rig.Meter?.Voltage is { } input
                ? instruments[input].Driver.Dialect?.Meter?.MaxVoltage * input.Ratio
                : null,
        },
        Instruments = [.. RigUse.Of(rig).GroupBy(use => instruments[use.Section]).Select(Describe)],
    };

    private static RigRoles If(object? section, RigRoles role) => section is null ? RigRoles.None : role;

    private PowerRating Rating(PowerSection power, bool isLoad) =>
        new(power.MaxVoltage, power.MaxCurrent, power.MaxPower ?? power.MaxVoltage * power.MaxCurrent)
        {
            MinVoltage = power.MinVoltage,
            HoldsPower = isLoad && (instruments[power].Driver.Dialect?.Load?.HoldsPower ?? power.HoldsPower),
        };

    private InstrumentInfo Describe(IGrouping<RigInstrument, RigUse> uses)
    {
        var (instrument, section) = (uses.Key, uses.Key.Section);
        return new InstrumentInfo(
            instrument.Name, string.Join(", ", uses.Select(use => use.Role)), instrument.Description)
        {
            SerialNumber = section.SerialNumber,
            CalibratedOn = section.Calibration?.Date,
            CalibrationDue = section.Calibration?.Due,
            Certificate = section.Calibration?.Certificate,
            IsOperatedByPerson = instrument.IsOperatedByPerson,
            IsReference = !instrument.IsOperatedByPerson && uses.Any(use => GivesEvidence(use.Section, instrument)),
        };
    }

    /// <summary>A charger, load or chamber is a reference for whatever no meter measures.</summary>
    private bool GivesEvidence(RoleSection role, RigInstrument instrument) => role switch
    {
        MeterInput or CaptureSection => true,
        PowerSection => !Measures.HasFlag(MeterChannels.Voltage | MeterChannels.Current),
        ChamberSection chamber => !Measures.HasFlag(MeterChannels.AmbientTemperature)
            || (chamber.ControlsHumidity && !Measures.HasFlag(MeterChannels.Humidity)),
        ShakerSection => instrument.Driver.Kind == DriverKind.VibrationView,
        _ => false,
    };
}
