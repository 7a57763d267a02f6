using System.ComponentModel;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;

namespace TestBench.Simulation.Behaviours;

public sealed record BalancingBehaviour : Section
{
    [Description("Whether it balances at all.")]
    public bool Enabled { get; init; } = true;

    [Unit(QuantityKind.Voltage), Positive, Description("How far above the lowest a cell must be; by default 10 mV.")]
    public double Above { get; init; } = 0.01;

    [Unit(QuantityKind.Current), Positive, Description("The current bled from each high cell; by default C/200.")]
    public double? BleedCurrent { get; init; }

    [Description("A resonant circuit that moves charge from the highest cell to the lowest, in place of bleeding.")]
    public ResonantBalancer? Active { get; init; }
}

public sealed record ResonantBalancer : Section
{
    [Unit(QuantityKind.Inductance), Positive, Description("The inductor.")]
    public required double Inductance { get; init; }

    [Unit(QuantityKind.Capacitance), Positive, Description("The capacitor that carries the charge.")]
    public required double Capacitance { get; init; }

    [Unit(QuantityKind.Resistance), Positive, Description("The resistance of the loop.")]
    public required double Resistance { get; init; }

    [Unit(QuantityKind.Frequency), Positive, Description("How often it goes from one cell to the other and back.")]
    public required double Frequency { get; init; }

    /// <summary>The mean current for each volt between the two cells, with a damped half wave at each.</summary>
    internal double Conductance()
    {
        var damping = Resistance / 2 * Math.Sqrt(Capacitance / Inductance);
        var overshoot = damping < 1 ? Math.Exp(-Math.PI * damping / Math.Sqrt(1 - damping * damping)) : 0;
        return Frequency * Capacitance * (1 + overshoot) / (1 - overshoot);
    }
}
