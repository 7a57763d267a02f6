using System.ComponentModel;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;

namespace TestBench.Core.Packs;

public enum Vehicle
{
    Motorcycle,
    Car,
}

public enum Chemistry
{
    Nmc,
    Lfp,
    LeadAcid,
}

/// <summary>How a pack is brought back after its protection acted.</summary>
public enum ResetMethod
{
    Automatic,
    PowerCycle,
    Operator,
}

/// <summary>A pack file: what the maker declares. Procedures read each key as <c>pack.KEY</c>.</summary>
public sealed record Pack : Section
{
    [Description("What the pack is, as a report names it.")]
    public required LocalText Title { get; init; }

    [Description("Who made it.")]
    public string? Manufacturer { get; init; }

    [Description("The vehicle class; it chooses the standard when none is given.")]
    public Vehicle Vehicle { get; init; } = Vehicle.Motorcycle;

    [Description("The cell chemistry.")]
    public required Chemistry Chemistry { get; init; }

    [Positive, Description("The number of cells, or groups of cells, in series.")]
    public required int CellsInSeries { get; init; }

    [RatedCapacity, Unit(QuantityKind.Charge), Positive, Description("The rated capacity; 1C is this much in an hour.")]
    public required double Capacity { get; init; }

    [Unit(QuantityKind.Voltage), Positive, Description("The nominal voltage of the whole pack.")]
    public required double NominalVoltage { get; init; }

    [Unit(QuantityKind.Mass), Positive, Description("The mass; it chooses vibration and shock levels.")]
    public double? Mass { get; init; }

    [Description("The supplier's recipe for normal charging and discharging.")]
    public required CyclingRecipe Cycling { get; init; }

    [Description("The operating limits, which the BMS must enforce.")]
    public required OperatingLimits Limits { get; init; }

    [Description("Limits beyond the operating ones, which the bench enforces. Each has a default.")]
    public NeverExceedLimits NeverExceed { get; init; } = new();

    [Description("How the BMS is reset after it has tripped.")]
    public ResetMethod Reset { get; init; } = ResetMethod.Automatic;

    [Description("A fuse or breaker in the pack.")]
    public PassiveProtection? PassiveProtection { get; init; }

    [Description("Whether the pack has cooling or heating that can be switched off.")]
    public bool HasThermalControl { get; init; }

    [Description("How the BMS talks. Leave it out for a pack with no telemetry.")]
    public BmsDeclaration? Bms { get; init; }

    [Description("Further claims of the maker, as values or expressions. Procedures read them as pack.NAME.")]
    public IReadOnlyDictionary<string, Scalar> Declared { get; init; } = new Dictionary<string, Scalar>();

    [Description("What in this file is assumed rather than declared by the maker. Reports list these.")]
    public IReadOnlyList<LocalText> Assumptions { get; init; } = [];

    /// <summary>The declared limit for the whole pack, or else that of its cells in series.</summary>
    public double? MaxVoltage => Limits.MaxVoltage ?? Limits.MaxCellVoltage * CellsInSeries;

    public double? MinVoltage => Limits.MinVoltage ?? Limits.MinCellVoltage * CellsInSeries;

    /// <summary>The highest voltage that it should reach: its limit or, without one, its charge voltage.</summary>
    public double TopVoltage => MaxVoltage ?? Cycling.ChargeVoltage;

    /// <summary>The current that moves its rated capacity in an hour.</summary>
    public double OneC => Capacity / 3600;

    public override void Validate(DiagnosticList diagnostics) => new PackConsistency(this, diagnostics).Check();
}
