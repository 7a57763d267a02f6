using System.ComponentModel;
using TestBench.Core.Documents;
using TestBench.Core.Quantities;

namespace TestBench.Core.Packs;

/// <summary>How a pack's BMS talks.</summary>
public sealed record BmsDeclaration : Section
{
    [Unit(QuantityKind.Time), Positive, Description("The longest time between two reports of any one value.")]
    public double Period { get; init; } = 1;
}
