using System.ComponentModel;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;

namespace TestBench.Core.Roles;

/// <summary>What the engine, the verdict and the report need to know of a rig. A copy goes into the record.</summary>
public sealed record RigFacts(string Name)
{
    public bool IsSimulated { get; init; }

    /// <summary>
    /// The voltmeter's own leads are on the pack's terminals, so it tells an open pack from a loose lead.
    /// </summary>
    public bool SensesAtPack { get; init; }

    /// <summary>
    /// The temperature probe sits beside the BMS's hottest sensor, so the two agree even while heating.
    /// </summary>
    public bool ProbeAtSensor { get; init; }

    public bool ControlsHumidity { get; init; }

    /// <summary>Seconds of silence after which watchdogs switch off.</summary>
    public double WatchdogTimeout { get; init; } = 5;

    /// <summary>Seconds after which a reading that was not renewed counts as missing.</summary>
    public double StaleAfter { get; init; } = 5;

    /// <summary>Where the chamber is set in the safe state, °C.</summary>
    public double SafeTemperature { get; init; } = 25;

    public RigLimits Limits { get; init; } = new();

    public RigRatings Ratings { get; init; } = new();

    public RigUncertainty Uncertainty { get; init; } = new();

    public IReadOnlyList<InstrumentInfo> Instruments { get; init; } = [];
}

/// <summary>Limits that no step can widen.</summary>
public sealed record RigLimits : Section
{
    [Unit(QuantityKind.Voltage), Positive, Description("The highest voltage allowed anywhere on the bench.")]
    public double? MaxVoltage { get; init; }

    [Unit(QuantityKind.Current), Positive, Description("The largest current in the charger's or the load's leads.")]
    public double? MaxCurrent { get; init; }

    [Unit(QuantityKind.Temperature), Description("The highest temperature of the pack or its surroundings.")]
    public double? MaxTemperature { get; init; }

    [Unit(QuantityKind.Temperature), Description("The lowest temperature of the pack or its surroundings.")]
    public double? MinTemperature { get; init; }
}

public sealed record RigUncertainty : Section
{
    [Unit(QuantityKind.Voltage), Positive, Description("Expanded uncertainty (95 %) of the reference voltage.")]
    public double? Voltage { get; init; }

    [Unit(QuantityKind.Current), Positive, Description("Expanded uncertainty (95 %) of the reference current.")]
    public double? Current { get; init; }

    [Unit(QuantityKind.TemperatureDifference), Positive, Description("Expanded uncertainty (95 %) of the probes.")]
    public double? Temperature { get; init; }

    [Unit(QuantityKind.Charge), Positive, Description("Expanded uncertainty (95 %) of a measured capacity.")]
    public double? Capacity { get; init; }

    [Unit(QuantityKind.Time), Positive, Description("Expanded uncertainty (95 %) of a time read from a capture.")]
    public double? CaptureTime { get; init; }
}

/// <summary>What each role can deliver, in SI units. Null where the rig states no bound.</summary>
public sealed record RigRatings
{
    public PowerRating? Charger { get; init; }

    public PowerRating? Load { get; init; }

    public double? ChamberMinTemperature { get; init; }

    public double? ChamberMaxTemperature { get; init; }

    public double? ShakerMaxAcceleration { get; init; }

    public double? MeterMaxVoltage { get; init; }
}

public sealed record PowerRating(double Voltage, double Current, double Power)
{
    /// <summary>The lowest voltage at which a load still sinks.</summary>
    public double MinVoltage { get; init; }

    public bool HoldsPower { get; init; } = true;
}

/// <summary>One line of a report's list of instruments.</summary>
/// <param name="Roles">Such as "charger, load".</param>
/// <param name="Identity">The instrument's own reply, or the rig file's description where it gives none.</param>
public sealed record InstrumentInfo(string Name, string Roles, string Identity)
{
    public string? SerialNumber { get; init; }

    public DateOnly? CalibratedOn { get; init; }

    public DateOnly? CalibrationDue { get; init; }

    public string? Certificate { get; init; }

    /// <summary>Its readings are evidence, so a calibration that is missing or overdue is a deviation.</summary>
    public bool IsReference { get; init; }

    public bool IsOperatedByPerson { get; init; }
}
