using System.ComponentModel;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;

namespace TestBench.Core.Packs;

public sealed record CyclingRecipe : Section
{
    [Unit(QuantityKind.Voltage), Positive]
    [Description("The pack voltage at which a charge goes over to constant voltage.")]
    public required double ChargeVoltage { get; init; }

    [Unit(QuantityKind.Current), Positive, Description("The constant charge current.")]
    public required double ChargeCurrent { get; init; }

    [Unit(QuantityKind.Current), Positive, Description("The current at which a charge is complete.")]
    public required double EndCurrent { get; init; }

    [Unit(QuantityKind.Voltage), Positive, Description("The pack voltage at the lowest allowed state of charge.")]
    public required double EmptyVoltage { get; init; }

    [Unit(QuantityKind.Current), Positive, Description("The supplier's discharge current; without it, the standard's.")]
    public double? DischargeCurrent { get; init; }

    [Description("Whether the BMS itself ends a normal charge or discharge, so that its opening is no fault.")]
    public bool EndedByBms { get; init; }
}
