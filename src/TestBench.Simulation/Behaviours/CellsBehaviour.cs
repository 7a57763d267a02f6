using System.ComponentModel;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;

namespace TestBench.Simulation.Behaviours;

public sealed record CellsBehaviour : Section
{
    [Description("The cell file, by name or path; by default the one named as the pack's chemistry.")]
    public Scalar? Model { get; init; }

    [Description("What the pack delivers between its cycling voltages: in Ah, or in % of rated; by default 101 %.")]
    public Scalar? Capacity { get; init; }

    [Unit(QuantityKind.Percent), Description("The state of charge at the start; by default 50 %.")]
    public double StartSoc { get; init; } = 0.5;

    [Unit(QuantityKind.Percent), Description("From the emptiest cell to the fullest at the start; by default 0.2 %.")]
    public double SocSpread { get; init; } = 0.002;

    [Unit(QuantityKind.Percent), Description("From the smallest cell to the largest; by default 0.3 %.")]
    public double CapacitySpread { get; init; } = 0.003;

    [Unit(QuantityKind.Percent), Description("From the lowest resistance to the highest; by default 4 %.")]
    public double ResistanceSpread { get; init; } = 0.04;

    [Unit(QuantityKind.Percent), Description("The share of the capacity at the start that each full charge costs.")]
    public double LossPerCycle { get; init; }

    [Description("Cells that differ from the others.")]
    public IReadOnlyList<OddCell> Odd { get; init; } = [];

    public override void Validate(DiagnosticList diagnostics)
    {
        var check = new RangeChecks(this, diagnostics);
        check.Percent(StartSoc, nameof(StartSoc));
        check.Percent(SocSpread, nameof(SocSpread));
        check.Percent(CapacitySpread, nameof(CapacitySpread));
        check.Percent(ResistanceSpread, nameof(ResistanceSpread));
        check.Percent(LossPerCycle, nameof(LossPerCycle));
    }
}

public sealed record OddCell : Section
{
    [Positive, Description("Its number, from 1. In a pack with fewer cells it is the last.")]
    public required int Cell { get; init; }

    [Unit(QuantityKind.Voltage), Description("How far above the others it rests at the start; negative for below.")]
    public double Offset { get; init; }

    [Unit(QuantityKind.Current), Positive, Description("A current that drains it all the time, such as C/1000.")]
    public double? Leak { get; init; }
}
