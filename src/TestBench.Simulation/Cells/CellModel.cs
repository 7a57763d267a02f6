using System.ComponentModel;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;
using TestBench.Simulation.Behaviours;

namespace TestBench.Simulation.Cells;

/// <summary>
/// A cell file: the equivalent circuit of one cell at 25 °C. A pack has as many in parallel as it needs.
/// </summary>
public sealed record CellModel : Section
{
    [Description("What cell this is, and where its figures come from.")]
    public string? Description { get; init; }

    [Unit(QuantityKind.Charge), Positive, Description("The charge between 0 % and 100 % of the curve.")]
    public required double Capacity { get; init; }

    [Description("The open-circuit voltage, rising, from below 0 % to above 100 %. Straight lines join the points.")]
    public required IReadOnlyList<OcvPoint> Ocv { get; init; }

    [Unit(QuantityKind.Resistance), Positive, Description("The series resistance.")]
    public required double Resistance { get; init; }

    [Unit(QuantityKind.Resistance), Positive, Description("The resistance of the RC term.")]
    public required double PolarisationResistance { get; init; }

    [Unit(QuantityKind.Time), Positive, Description("The time constant of the RC term.")]
    public required double PolarisationTime { get; init; }

    [Unit(QuantityKind.Percent), Description("How far the surface's state of charge runs ahead of the mean at 1C.")]
    public double Diffusion { get; init; }

    [Positive, Description("That lead grows with this power of the current; by default 1.")]
    public double DiffusionExponent { get; init; } = 1;

    [Unit(QuantityKind.Time), Positive, Description("The time constant of that lead; by default 5 min.")]
    public double DiffusionTime { get; init; } = 300;

    [Unit(QuantityKind.TemperatureDifference), Positive]
    [Description("The warming that halves both resistances and that lead; by default 40 K.")]
    public double ResistanceHalvesIn { get; init; } = 40;

    [Unit(QuantityKind.HeatCapacity), Positive, Description("The heat capacity, with the cell's share of the case.")]
    public required double HeatCapacity { get; init; }

    [Unit(QuantityKind.ThermalConductance), Positive, Description("The heat lost to the air for each kelvin.")]
    public required double Cooling { get; init; }

    [Unit(QuantityKind.Percent), Description("The charge lost in 30 days, doubling every 10 K; by default 0.5 %.")]
    public double SelfDischarge { get; init; } = 0.005;

    public override void Validate(DiagnosticList diagnostics)
    {
        var check = new RangeChecks(this, diagnostics);
        check.Percent(Diffusion, nameof(Diffusion));
        check.Percent(SelfDischarge, nameof(SelfDischarge));
        if (Ocv.Count < 2)
        {
            diagnostics.Error(
                PlaceOf(nameof(Ocv)), "the curve has fewer than two points", "give at least 0 % and 100 %");
        }

        foreach (var (low, high) in Ocv.Zip(Ocv.Skip(1)))
        {
            if (high.Soc <= low.Soc || high.Voltage <= low.Voltage)
            {
                diagnostics.Error(high.Place, "the curve does not rise here", "make both soc and voltage larger");
            }
        }
    }

    /// <summary>The settled lead of the surface at a current through this one cell.</summary>
    internal double SurfaceLead(double current) =>
        Math.CopySign(Diffusion * Math.Pow(Math.Abs(current) * 3600 / Capacity, DiffusionExponent), current);
}

public sealed record OcvPoint : Section
{
    [Unit(QuantityKind.Percent), Description("The state of charge.")]
    public required double Soc { get; init; }

    [Unit(QuantityKind.Voltage), Description("The voltage of the rested cell.")]
    public required double Voltage { get; init; }
}
