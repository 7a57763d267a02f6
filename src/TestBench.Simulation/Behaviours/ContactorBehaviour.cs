using System.ComponentModel;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;

namespace TestBench.Simulation.Behaviours;

public sealed record ContactorBehaviour : Section
{
    [Description("Whether there is one. Without it the BMS protects nothing and the cells are always connected.")]
    public bool Fitted { get; init; } = true;

    [Description("Whether it goes on conducting when the BMS opens it.")]
    public bool Welded { get; init; }

    [Description("Whether it stays open for good after its first trip.")]
    public bool StaysOpen { get; init; }

    [Unit(QuantityKind.Time), Positive]
    [Description("It closes again this long after any trip, and trips no more until its supply is switched off.")]
    public double? ReclosesAfter { get; init; }

    [Unit(QuantityKind.Time), Positive]
    [Description("How long after the stimulus has gone an automatic reset comes; by default 3 s.")]
    public double ResetDelay { get; init; } = 3;
}
