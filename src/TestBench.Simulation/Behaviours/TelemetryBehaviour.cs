using System.ComponentModel;
using TestBench.Core.Diagnostics;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;

namespace TestBench.Simulation.Behaviours;

public sealed record TelemetryBehaviour : Section
{
    [Unit(QuantityKind.Percent), Description("The share of frames or lines that is lost.")]
    public double Loss { get; init; }

    [Description("Conditions under which its messages go wrong. Those of the unit and of every fault all apply.")]
    public IReadOnlyList<UpsetBehaviour> Upsets { get; init; } = [];

    public override void Validate(DiagnosticList diagnostics) =>
        new RangeChecks(this, diagnostics).Percent(Loss, nameof(Loss));
}

public enum UpsetEffect
{
    Silent,
    NotAvailable,
    Frozen,
    CellReadsZero,
}

public enum Motion
{
    Vibration,
    Impact,
}

/// <summary>An upset needs the BMS powered and each condition that is given; with none it starts at power-up.</summary>
public sealed record UpsetBehaviour : Section
{
    [Description("What happens to the messages.")]
    public required UpsetEffect Effect { get; init; }

    [Positive, Description("The cell that reads zero, from 1. In a pack with fewer cells it is the last.")]
    public int Cell { get; init; } = 1;

    [Unit(QuantityKind.Temperature), Description("Only while the pack is colder than this.")]
    public double? ColderThan { get; init; }

    [Unit(QuantityKind.Temperature), Description("Only while the pack is hotter than this.")]
    public double? HotterThan { get; init; }

    [Unit(QuantityKind.Percent), Description("Only while the air is more humid than this.")]
    public double? DamperThan { get; init; }

    [Description("Only during vibration, or only from the first impact (a shock or a drop) on.")]
    public Motion? Motion { get; init; }

    [Unit(QuantityKind.Time), Description("It starts once the conditions have held for this long.")]
    public double After { get; init; }

    [Unit(QuantityKind.Time), Positive, Description("It ends after this long, even if the conditions still hold.")]
    public double? Lasts { get; init; }

    [Description("Whether it stays for good once it has started.")]
    public bool Permanent { get; init; }

    public override void Validate(DiagnosticList diagnostics)
    {
        var check = new RangeChecks(this, diagnostics);
        check.NotNegative(After, nameof(After));
        check.Percent(DamperThan, nameof(DamperThan));
    }
}
